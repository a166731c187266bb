import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useLocation } from "wouter";
import { answer, api } from "../api/client";
import { designQuery } from "../designs/queries";
import { startStudy } from "../studies/queries";
import type { RunChoice } from "./RunButton";
import type { Draft } from "./useDraft";
import type { Saving } from "./useSaving";

/** Saves if need be, starts the cases or the assessment, and opens the run. */
export function useStarting({ saved }: Draft, saving: Saving) {
  const [, navigate] = useLocation();
  const queryClient = useQueryClient();
  return useMutation({
    async mutationFn(work: RunChoice | "assessment") {
      if (saving.needed) await saving.put.mutateAsync(saving.mine);
      else {
        // A run takes the latest revision, which has to be the one on the screen.
        const latest = await queryClient.query({ ...designQuery(saved.id), staleTime: 0 });
        if (latest.revision !== saved.revision) {
          throw new Error(`Revision ${latest.revision} has been saved meanwhile, and is now shown. Start it again.`);
        }
      }
      if (work === "assessment") return startStudy(saved.id, work);
      const params = { path: { design_id: saved.id } };
      return answer(api.POST("/api/v1/designs/{design_id}/runs", { params, body: work }));
    },
    onSuccess: ({ id }) => navigate(`/runs/${id}`),
  });
}
