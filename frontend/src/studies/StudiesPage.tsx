import { Tabs } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useLocation } from "wouter";
import { RunList } from "../queue/RunList";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { useCanEdit } from "../sign-in/useCanEdit";
import { LimitsForm } from "./limits/LimitsForm";
import { optionsQuery, type StudyKind } from "./queries";
import { SensitivityForm } from "./sensitivity/SensitivityForm";
import { Section, Sheet } from "./shared/Sheet";
import { SizingForm } from "./sizing/SizingForm";
import { AssessmentForm } from "./verdict/AssessmentForm";

const STUDIES = {
  assessment: {
    tab: "Assessment",
    question: "Will it hold?",
    about: "Simulates the storms and accidents that a rule set asks for, checks every part, and writes the report.",
    Form: AssessmentForm,
  },
  sensitivity: {
    tab: "Sensitivity",
    question: "What matters most?",
    about: "Varies one number at a time, and shows how the largest tension and stress change.",
    Form: SensitivityForm,
  },
  limits: {
    tab: "Well boat",
    question: "In what weather may the well boat lie at the cage?",
    about: "Finds the fastest current that meets your criteria, or checks each time of a forecast.",
    Form: LimitsForm,
  },
  sizing: {
    tab: "Sizing",
    question: "Which are the lightest ropes and chains that pass?",
    about: "Each choice from the catalogue is confirmed by a full assessment. The design changes only if you apply it.",
    Form: SizingForm,
  },
};
const KINDS = Object.keys(STUDIES) as StudyKind[];

export function StudiesPage({ designId, tab }: { designId: string; tab?: string }) {
  const { data: options, error } = useQuery(optionsQuery(designId));
  const [, navigate] = useLocation();
  const canEdit = useCanEdit();
  const chosen = KINDS.find((kind) => kind === tab) ?? "assessment";
  return (
    <Page title="Studies" parent={{ title: options?.name ?? "Design", href: `/designs/${designId}` }}>
      {options ? (
        <Sheet title={`Studies of ${options.name}`}>
          <Tabs value={chosen} onChange={(kind) => navigate(`/designs/${designId}/studies/${kind}`, { replace: true })}>
            <Tabs.List mb="md">
              {KINDS.map((kind) => (
                <Tabs.Tab key={kind} value={kind} px={{ base: 9, sm: "md" }}>
                  {STUDIES[kind].tab}
                </Tabs.Tab>
              ))}
            </Tabs.List>
            {KINDS.map((kind) => {
              const { question, about, Form } = STUDIES[kind];
              return (
                <Tabs.Panel key={kind} value={kind}>
                  <Section title={question} about={canEdit ? about : `${about} Only a designer can start it.`}>
                    {canEdit && <Form designId={designId} options={options} />}
                  </Section>
                </Tabs.Panel>
              );
            })}
          </Tabs>
          <Section title="Earlier results">
            <RunList filter={{ design: designId, kind: chosen }} empty="There are none yet." />
          </Section>
        </Sheet>
      ) : (
        <Pending error={error} />
      )}
    </Page>
  );
}
