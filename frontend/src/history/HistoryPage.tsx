import { Button, Container } from "@mantine/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Choice, Choices, ListAndDetail } from "../designs/Choices";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { revisionsQuery } from "./queries";
import { RevisionView } from "./RevisionView";
import { whoAndWhen } from "./whoAndWhen";

export function HistoryPage({ designId }: { designId: string }) {
  const list = useInfiniteQuery(revisionsQuery(designId));
  const [number, setNumber] = useState<number | null>(null);
  const revisions = list.data?.pages.flatMap((page) => page.items) ?? [];
  const latest = revisions.at(0);
  const chosen = revisions.find(({ revision }) => revision === number) ?? latest;
  return (
    <Page title="History" parent={{ title: latest?.name ?? "Design", href: `/designs/${designId}` }}>
      {chosen ? (
        <Container size="xl" py="lg">
          <ListAndDetail
            list={
              <Choices label="Revisions">
                {revisions.map((each) => (
                  <Choice
                    key={each.revision}
                    label={
                      <>
                        <b>Revision {each.revision}</b>
                        {each.note && ` · ${each.note}`}
                      </>
                    }
                    description={whoAndWhen(each)}
                    chosen={each === chosen}
                    onClick={() => setNumber(each.revision)}
                  />
                ))}
                {list.hasNextPage && (
                  <Button
                    fullWidth
                    variant="subtle"
                    loading={list.isFetchingNextPage}
                    onClick={() => void list.fetchNextPage()}
                  >
                    Show older
                  </Button>
                )}
              </Choices>
            }
          >
            <RevisionView
              key={chosen.revision}
              designId={designId}
              chosen={chosen}
              numbers={revisions.map(({ revision }) => revision)}
              onRestored={() => setNumber(null)}
            />
          </ListAndDetail>
        </Container>
      ) : (
        <Pending error={list.error} />
      )}
    </Page>
  );
}
