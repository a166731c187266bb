import { createTheme, type CSSVariablesResolver } from "@mantine/core";

/** Dark and blue, so that the frame recedes and the only warm colours on the screen are loads. */
export const theme = createTheme({
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  primaryColor: "cyan",
  primaryShade: 9,
  // At this luminance black and white give the same contrast, 4.58, so text on any fill meets WCAG's 4.5.
  autoContrast: true,
  luminanceThreshold: 0.179,
  defaultRadius: "md",
  respectReducedMotion: true,
  colors: {
    dark: [
      "#e3edf2",
      "#bccdd6",
      "#9db2be",
      "#8aa1af",
      "#27404f",
      "#1c3341",
      "#132733",
      "#0d1d27",
      "#09161e",
      "#060f15",
    ],
  },
  components: {
    Modal: { defaultProps: { closeButtonProps: { "aria-label": "Close" } } },
    Drawer: { defaultProps: { closeButtonProps: { "aria-label": "Close" } } },
    Menu: { defaultProps: { withInitialFocusPlaceholder: false } },
  },
});

/** Mantine's own red for an error is too dark to read on these backgrounds. */
export const readableVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {},
  dark: { "--mantine-color-error": "var(--mantine-color-red-4)" },
});
