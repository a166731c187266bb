"""Three Numba types that let kernels read like the maths and still compile to vector instructions.

Lanes   eight doubles, worked on at once. LLVM splits them to fit a processor with narrower registers.
Mask    a flag for each lane.
Vec     a fixed number of floats, or of Lanes: a vector, a quaternion, or a symmetric matrix.

This file holds the types and the machinery; the others of this package define what kernels call.
"""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from llvmlite import ir
from numba import types
from numba.core.typing.templates import AbstractTemplate, infer_global, signature
from numba.extending import lower_builtin, models, register_model

WIDTH = 8

Lanes: TypeAlias = Any
Vec: TypeAlias = Any
Value: TypeAlias = Any  # of LLVM, while a kernel is being compiled
Type: TypeAlias = Any  # of Numba

DOUBLES = ir.VectorType(ir.DoubleType(), WIDTH)


class LanesType(types.Type):  # type: ignore[misc]
    pass


class MaskType(types.Type):  # type: ignore[misc]
    pass


class VecType(types.Type):  # type: ignore[misc]
    def __init__(self, element: Type, count: int) -> None:
        self.element, self.count = element, count
        super().__init__(f"Vec{count}({element})")


LANES, MASK = LanesType("Lanes"), MaskType("Mask")

register_model(LanesType)(lambda manager, kind: models.PrimitiveModel(manager, kind, DOUBLES))
register_model(MaskType)(
    lambda manager, kind: models.PrimitiveModel(manager, kind, ir.VectorType(ir.IntType(1), WIDTH))
)
register_model(VecType)(
    lambda manager, kind: models.PrimitiveModel(
        manager, kind, ir.ArrayType(manager[kind.element].get_value_type(), kind.count)
    )
)


def element_type(kinds: Sequence[Type]) -> Type:
    """Lanes if any of these holds lanes, and otherwise a float."""
    return LANES if any(getattr(kind, "element", kind) in (LANES, MASK) for kind in kinds) else types.float64


def broadcast_type(kinds: Sequence[Type]) -> Type | None:
    """Of an operation on each component, or None if it does not apply."""
    if not all(isinstance(kind, VecType | LanesType | types.Number) for kind in kinds):
        return None
    counts = {kind.count for kind in kinds if isinstance(kind, VecType)}
    if len(counts) > 1:
        return None
    return VecType(element_type(kinds), counts.pop()) if counts else element_type(kinds)


class Call:
    """One call that is being compiled: its arguments, and the means to emit instructions."""

    def __init__(self, context: Any, builder: Any, called: Any, values: Sequence[Value]) -> None:
        self.context, self.builder, self.values = context, builder, values
        self.kinds, self.result = called.args, called.return_type

    def index(self, argument: int) -> Value:
        return self.context.cast(self.builder, self.values[argument], self.kinds[argument], types.intp)

    def components(self, argument: int, count: int = 1) -> list[Value]:
        """An argument as floats, or as lanes if the call has any. A single number is repeated `count` times."""
        kind, value = self.kinds[argument], self.values[argument]
        if isinstance(kind, VecType):
            return [self._widened(self.builder.extract_value(value, k), kind.element) for k in range(kind.count)]
        return [self._widened(value, kind)] * count

    def _widened(self, value: Value, kind: Type) -> Value:
        if kind == LANES:
            return value
        value = self.context.cast(self.builder, value, kind, types.float64)
        if element_type([*self.kinds, self.result]) != LANES:
            return value
        first = self.builder.insert_element(DOUBLES(ir.Undefined), value, ir.IntType(32)(0))
        return shuffled(self.builder, first, first, [0] * WIDTH)

    def assemble(self, components: Sequence[Value]) -> Value:
        """The result, from its components."""
        if not isinstance(self.result, VecType):
            return components[0]
        whole = self.context.get_value_type(self.result)(ir.Undefined)
        for k, component in enumerate(components):
            whole = self.builder.insert_value(whole, component, k)
        return whole


def define(
    function: Any,
    typer: Callable[..., Type | None],
    emit: Callable[[Call], Value],
    forms: Sequence[Sequence[Type]] = (),
) -> None:
    """Teaches Numba a function: `typer` gives its result type, and `emit` its instructions.

    For a function that Numba knows already, `forms` lists the classes of argument that this definition is for.
    """

    class Template(AbstractTemplate):  # type: ignore[misc]
        key = function

        def generic(self, kinds: Sequence[Type], keywords: Any) -> Any:
            fits = (len(kinds) == len(form) and all(map(isinstance, kinds, form)) for form in forms)
            result = typer(*kinds) if not forms or any(fits) else None
            return None if result is None else signature(result, *kinds)

    infer_global(function, types.Function(Template))
    for form in forms or [[types.VarArg(types.Any)]]:
        lower_builtin(function, *form)(lambda *call: emit(Call(*call)))


def native(name: str, typer: Callable[..., Type | None], emit: Callable[[Call], Value]) -> Callable[..., Any]:
    """A new function for kernels."""

    def function(*arguments: Any) -> Any:
        raise TypeError(f"{name} can only be called from a kernel")

    function.__name__ = function.__qualname__ = name
    define(function, typer, emit)
    return function


def shuffled(builder: Any, first: Value, second: Value, lanes: Sequence[int]) -> Value:
    return builder.shuffle_vector(first, second, ir.VectorType(ir.IntType(32), len(lanes))(list(lanes)))
