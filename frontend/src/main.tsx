import "@fontsource-variable/inter";
import "@mantine/core/styles.css";
import { MantineProvider } from "@mantine/core";
import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { ErrorBoundary } from "react-error-boundary";
import { queryClient } from "./api/queryClient";
import { App } from "./App";
import { Crash } from "./shell/Crash";
import { readableVariables, theme } from "./shell/theme";
import { watchForLinks } from "./sign-in/session";

watchForLinks();

const root = document.getElementById("root");
if (root) {
  createRoot(root).render(
    <StrictMode>
      <MantineProvider theme={theme} cssVariablesResolver={readableVariables} forceColorScheme="dark">
        <QueryClientProvider client={queryClient}>
          <ErrorBoundary FallbackComponent={Crash}>
            <App />
          </ErrorBoundary>
        </QueryClientProvider>
      </MantineProvider>
    </StrictMode>,
  );
}
