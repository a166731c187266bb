import { useMutation } from "@tanstack/react-query";
import { useLocation } from "wouter";

/** Makes a design, and opens it. */
export function useCreate<Input = void>(make: (input: Input) => Promise<{ id: string }>) {
  const [, navigate] = useLocation();
  return useMutation({ mutationFn: make, onSuccess: (design) => navigate(`/designs/${design.id}`) });
}
