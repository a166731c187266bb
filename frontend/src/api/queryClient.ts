import { QueryClient } from "@tanstack/react-query";
import { isPassing } from "./ApiError";

const RECOVERY_MS = 3000;

export const SESSION_KEY = ["session"];

// The service is often on this very computer, so the browser's idea of being offline says nothing about it.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: "always",
      retry: (failures, error) => failures < 2 && isPassing(error),
      // What failed while the service was away fills in by itself once it is back.
      refetchInterval: ({ state }) => (state.error && isPassing(state.error) ? RECOVERY_MS : false),
    },
    mutations: { networkMode: "always" },
  },
});
