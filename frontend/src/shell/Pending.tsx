import { Alert, Center, Loader } from "@mantine/core";

/** In place of something that is still loading, or that failed to. */
export function Pending({ error }: { error?: Error | null }) {
  return (
    <Center h="100%" mih={200} p="md">
      {error ? (
        <Alert color="red" title="This could not be loaded">
          {error.message}
        </Alert>
      ) : (
        <Loader role="status" aria-label="Loading" />
      )}
    </Center>
  );
}
