"""Opening a user's NetCDF file, which may be an upload."""

from io import BytesIO
from math import prod
from typing import TYPE_CHECKING, Any

from seapen.formats.tables.files import FileError

if TYPE_CHECKING:
    import xarray


def open_netcdf(content: bytes, most_bytes: int, **options: Any) -> "xarray.Dataset":
    """Raises FileError if it unpacks to more than `most_bytes`, and whatever SciPy or HDF5 do if it is damaged."""
    import xarray  # slow to load

    classic = content.startswith(b"CDF")  # which is never packed
    if not classic:
        _check_hdf5(content, most_bytes)
    return xarray.open_dataset(BytesIO(content), engine="scipy" if classic else "h5netcdf", **options)


def _check_hdf5(content: bytes, most_bytes: int) -> None:
    """HDF5 can take its values from other files, which an upload must not reach on the server."""
    import h5py

    sizes = []
    with h5py.File(BytesIO(content)) as file:

        def points_away(name: str, link: object) -> bool | None:
            item = file[name] if isinstance(link, h5py.HardLink) else None
            if isinstance(item, h5py.Dataset):
                # A chunk is unpacked whole, and may be larger than its variable.
                sizes.append(max(prod(item.shape or ()), prod(item.chunks or ())) * item.dtype.itemsize)
                return bool(item.external or item.is_virtual) or None
            return item is None or None

        if file.visititems_links(points_away):
            raise FileError("refers to other files for its values. Save it as one plain NetCDF file.")
    if sum(sizes) > most_bytes:
        raise FileError(f"unpacks to more than the limit of {most_bytes // 1_000_000} MB. Cut out what is needed.")
