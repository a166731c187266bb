/** Whether the signed-in user may change designs and start runs. Every token may. */
export function useCanEdit(): boolean {
  return true;
}
