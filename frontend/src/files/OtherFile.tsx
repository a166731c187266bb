import { Code } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Refusal } from "../designs/Refusal";
import { Listing } from "../history/Differences";
import { Pending } from "../shell/Pending";
import { significant } from "../units/format";
import { openingQuery, partsQuery, type Stored, type Upload } from "./queries";
import { Section, WideTable } from "./Section";

const LARGEST_SHOWN = 4 * 2 ** 20; // bytes; the whole file is fetched for its first lines

const FORM_FIELDS: Partial<Record<Upload["kind"], string>> = {
  catalogue: "under Design, in Own catalogues. Its parts are then offered beside Seapen's own",
  rules: "under Assessment, after Write own rules, as the File",
  hull: "in a body's hull, as a shape that is a mesh",
  hydrodynamics: "in a body's hydrodynamics",
};

function keysThatName({ kind, name }: Upload): string {
  const quoted = JSON.stringify(name);
  if (kind === "catalogue") return `catalogues: [${quoted}]\nline_types:\n  mooring: {catalogue: PART}`;
  if (kind === "rules") return `assessment:\n  standard: {file: ${quoted}}`;
  if (kind === "hull") return `bodies:\n  barge:\n    hull: {shape: mesh, mesh: ${quoted}}`;
  const source = /\.nc$/i.test(name) ? `capytaine: ${quoted}` : `wamit: ${JSON.stringify(name.replace(/\.\w+$/, ""))}`;
  return `bodies:\n  barge:\n    hydrodynamics: {${source}}`;
}

function Parts(file: Stored) {
  const { data: parts, error } = useQuery(partsQuery(file));
  if (!parts) return error ? <Refusal title="This cannot be read as a catalogue" error={error} /> : <Pending />;
  const shown = (value: unknown, size: number) => (typeof value === "number" ? significant(value / size) : "");
  const rows = parts.map(({ name, kind, values }) => [
    name,
    kind,
    shown(values.nominal_diameter ?? values.diameter ?? values.outer_diameter ?? values.twine_diameter, 0.001),
    shown(values.mass_per_length, 1),
    shown(values.axial_stiffness, 1e6),
    shown(values.breaking_load ?? values.holding_power, 1000),
  ]);
  const head = ["Part", "Kind", "Size, mm", "Mass, kg/m", "Stiffness, MN", "Capacity, kN"];
  return (
    <Section title="What was understood">
      <WideTable label="Parts" head={head} rows={rows} />
    </Section>
  );
}

function Opening(file: Stored) {
  const { data: text, error } = useQuery(openingQuery(file));
  if (text === undefined) return <Pending error={error} />;
  return (
    text && (
      <Section title="Its first lines" about="The file is checked when a design names it.">
        <Listing label="The file's text" text={text} />
      </Section>
    )
  );
}

/** A file that a design names by a key of its own. */
export function OtherFile(file: Stored) {
  return (
    <>
      {file.upload.kind === "catalogue" ? (
        <Parts {...file} />
      ) : (
        file.upload.size < LARGEST_SHOWN && <Opening {...file} />
      )}
      <Section
        title="To use it"
        about={`Open a design of this project, and choose it ${FORM_FIELDS[file.upload.kind]}. Or, in the text:`}
      >
        <Code block style={{ whiteSpace: "pre-wrap", overflowWrap: "anywhere" }}>
          {keysThatName(file.upload)}
        </Code>
      </Section>
    </>
  );
}
