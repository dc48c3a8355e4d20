import { omit } from 'es-toolkit';
import type { Template, TemplateChoice } from '../types';

/** The names of the variables that the chosen groups use. Without `groups`, all groups are chosen. */
export const neededVariables = ({ variables }: Template, { groups }: TemplateChoice): string[] =>
  variables
    .filter((variable) => !groups || !variable.groups || variable.groups.some((group) => groups.includes(group)))
    .map(({ name }) => name);

/** With every group chosen, the list is left out. A group that the template gains later then applies too. */
export function withGroup(template: Template, choice: TemplateChoice, group: string, isOn: boolean): TemplateChoice {
  const chosen = choice.groups ?? template.groups;
  const groups = template.groups.filter((each) => (each === group ? isOn : chosen.includes(each)));
  return { ...choice, groups: groups.length === template.groups.length ? undefined : groups };
}

/** A variable without a value is left out, so that the API asks for it. */
export function withVariable(choice: TemplateChoice, name: string, value: string | undefined): TemplateChoice {
  const others = omit(choice.variables ?? {}, [name]);
  return { ...choice, variables: value === undefined ? others : { ...others, [name]: value } };
}

/** A variable may have any name, even one that every object inherits, such as `constructor`. */
export const valueOf = ({ variables = {} }: TemplateChoice, name: string): string | undefined =>
  Object.hasOwn(variables, name) ? variables[name] : undefined;

/** For `useSaveForm`. A form keeps the whole choice in its field `template`, which shows the errors of all its parts. */
export const fieldOfChoice = (apiField: string): string =>
  /^(template|host|groups|variables)\b/.test(apiField) ? 'template' : apiField;
