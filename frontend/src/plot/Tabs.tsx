import { Button } from "@mantine/core";

interface Props<Kind> {
  kinds: readonly Kind[];
  shown: Kind;
  onShow: (kind: Kind) => void;
}

export function Tabs<Kind extends string>({ kinds, shown, onShow }: Props<Kind>) {
  if (kinds.length < 2) return null;
  return (
    <Button.Group aria-label="Kind of plot">
      {kinds.map((kind) => (
        <Button
          key={kind}
          size="compact-xs"
          variant={kind === shown ? "filled" : "default"}
          aria-pressed={kind === shown}
          onClick={() => onShow(kind)}
        >
          {kind}
        </Button>
      ))}
    </Button.Group>
  );
}
