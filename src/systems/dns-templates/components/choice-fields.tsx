import type { ReactNode } from 'react';
import { Checkbox, type Controlled, Fieldset, TextInput } from '@/components/form/inputs';
import { Notice } from '@/components/status/notice';
import { useProblems } from '../hooks/use-problems';
import { neededVariables, valueOf, withGroup, withVariable } from '../lib/choice';
import { listProblems } from '../lib/template-json';
import type { Template, TemplateChoice } from '../types';

interface ChoiceFieldsProps extends Controlled<TemplateChoice> {
  template: Template;
  /** The form's last failure. Its details are shown at their fields. */
  error: unknown;
  /** For an update, which keeps the host and the groups. */
  onlyVariables?: boolean;
}

/** Some routes take the choice as their body, and others in a field `template`. */
const nameOf = (apiField: string): string => apiField.replace(/^(?=host|groups|variables)/, 'template.');

/** An empty field is more often forgotten than meant, so an empty value has to be confirmed. */
function VariableField({
  name,
  error,
  value,
  onChange,
}: Controlled<string | undefined> & { name: string; error?: string }): ReactNode {
  return (
    <>
      <TextInput
        label={name}
        data
        error={error}
        value={value ?? ''}
        onChange={(typed) => onChange(typed || undefined)}
      />
      {!value && (
        <Checkbox
          label={`Leave ${name} empty`}
          value={value === ''}
          onChange={(isOn) => onChange(isOn ? '' : undefined)}
        />
      )}
    </>
  );
}

/** What applying a template asks for: the host, the groups and the variables. */
export function ChoiceFields({ template, error, onlyVariables, value, onChange }: ChoiceFieldsProps): ReactNode {
  const problems = useProblems(error, nameOf);
  const { hostRequired, variableDescription } = template.source;
  const variables = neededVariables(template, value);
  const hasGroups = !onlyVariables && template.groups.length > 0;
  const shown = [!onlyVariables && 'host', hasGroups && 'groups', ...variables.map((name) => `variables.${name}`)];
  const others = problems.within('template').filter(({ field }) => !shown.includes(field.replace('template.', '')));

  function change(field: string, choice: TemplateChoice): void {
    problems.clear(`template.${field}`);
    onChange(choice);
  }

  return (
    <>
      {!onlyVariables && (
        <TextInput
          label="Host"
          data
          placeholder={hostRequired ? undefined : '@'}
          hint={
            hostRequired
              ? 'The name in the zone to apply it at, such as shop. This template cannot be applied at the apex.'
              : 'Optional. The name in the zone to apply it at, such as shop. The default is the apex.'
          }
          error={problems.at('template.host')}
          value={value.host ?? ''}
          onChange={(host) => change('host', { ...value, host: host || undefined })}
        />
      )}
      {hasGroups && (
        <Fieldset
          label="Groups"
          hint="The records of each chosen group apply. Where the template is applied already, those of the other groups are removed."
          error={problems.at('template.groups')}
        >
          {template.groups.map((group) => (
            <Checkbox
              key={group}
              label={group}
              value={value.groups?.includes(group) ?? true}
              onChange={(isOn) => change('groups', withGroup(template, value, group, isOn))}
            />
          ))}
        </Fieldset>
      )}
      {variables.length > 0 && (
        <Fieldset label="Variables">
          {variableDescription && <p className="text-muted wrap-anywhere">{variableDescription}</p>}
          {variables.map((name) => (
            <VariableField
              key={name}
              name={name}
              error={problems.at(`template.variables.${name}`)}
              value={valueOf(value, name)}
              onChange={(typed) => change(`variables.${name}`, withVariable(value, name, typed))}
            />
          ))}
        </Fieldset>
      )}
      {others.length > 0 && (
        <Notice tone="bad" title={listProblems(others.map(({ message }) => ({ field: '', message })))} />
      )}
    </>
  );
}
