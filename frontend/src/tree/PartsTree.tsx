import { Button, Menu, UnstyledButton } from "@mantine/core";
import { IconAlertCircleFilled, IconPlus } from "@tabler/icons-react";
import type { KeyboardEvent } from "react";
import { keyOf, type Path } from "../document/values";
import { focusSoon } from "../forms/focus";
import { useForm } from "../forms/form";
import { inWords } from "../forms/words";
import { counted } from "../units/format";
import { GROUP_NAMES, GROUPS, type Group } from "./groups";
import { branchesOf, nodeOfKey, nodeOfPath, type TreeNode } from "./nodes";
import { added } from "./parts";
import classes from "./Tree.module.css";

/** The tree is one stop for Tab, and the arrow keys move within it. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const nodes = [...event.currentTarget.querySelectorAll("button")];
  const now = nodes.indexOf(event.target as HTMLButtonElement);
  const next = { ArrowDown: now + 1, ArrowUp: now - 1, Home: 0, End: nodes.length - 1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  nodes.at(next % nodes.length)?.focus();
}

export function PartsTree({ selected }: { selected: Path }) {
  const form = useForm();
  const branches = branchesOf(form.data);
  const current = nodeOfPath(branches, selected);
  const troubled = form.problems.map(({ key }) => nodeOfKey(branches, key));

  const add = (group: Group) => {
    const { data, path } = added(form, group);
    form.replace(data);
    form.select(path);
    focusSoon(path);
  };
  const item = (node: TreeNode) => {
    const problems = troubled.filter((each) => each === node).length;
    return (
      <li key={keyOf(node.path)}>
        <UnstyledButton
          className={classes.node}
          data-nested={node.nested}
          aria-current={node === current}
          tabIndex={node === current ? 0 : -1}
          onClick={({ detail: clicks }) => {
            form.select(node.path);
            // The keyboard goes on in the form, which may take the tree's place. A tap must not raise a phone's keys.
            if (clicks === 0) focusSoon(node.path);
          }}
        >
          <span className={classes.label}>{node.label}</span>
          {node.detail && <span className={classes.detail}> {node.detail}</span>}
          {problems > 0 && (
            <IconAlertCircleFilled
              size={15}
              className={classes.problem}
              role="img"
              aria-label={counted(problems, "problem")}
            />
          )}
        </UnstyledButton>
      </li>
    );
  };

  return (
    <nav className={classes.tree} aria-label="Parts">
      <div className={classes.branches} onKeyDown={moveFocus}>
        {branches.map(({ title, nodes }) => (
          <div key={title}>
            {title && <div className={classes.title}>{title}</div>}
            <ul aria-label={title || undefined}>{nodes.map(item)}</ul>
          </div>
        ))}
      </div>
      {!form.readOnly && (
        <Menu shadow="md" position="top-start" returnFocus={false}>
          <Menu.Target>
            <Button size="xs" variant="default" m={8} flex="none" leftSection={<IconPlus size={14} />}>
              Add a part
            </Button>
          </Menu.Target>
          <Menu.Dropdown className={classes.menu}>
            {GROUP_NAMES.map((group) => (
              <Menu.Item key={group} onClick={() => add(group)}>
                {inWords(GROUPS[group].noun)}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
    </nav>
  );
}
