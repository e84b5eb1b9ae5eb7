import type { ReactNode } from 'react';
import { optionName } from '../format/names.js';
import { FIELDS } from '../policies/fields.js';
import { CheckField, ChoicesField, SelectField } from '../ui/choice-fields.js';
import type { Remarks } from '../ui/field.js';
import { TextArea, TextField } from '../ui/text-field.js';
import type { FormValue, PlainFieldPath } from './form-values.js';

const TESTS_EXAMPLE =
  '[{ "name": "No hostels", "hotel": { "id": "h1", "stars": 2 }, "expect": "DENY" }]';

interface PolicyFieldProps extends Remarks {
  path: PlainFieldPath;
  value: FormValue;
  onChange: (value: FormValue) => void;
}

export function PolicyField({ path, value, ...rest }: PolicyFieldProps): ReactNode {
  const spec = FIELDS[path];
  const field = { label: spec.label, hint: spec.hint, ...rest };
  const text = String(value);
  switch (spec.kind) {
    case 'flag':
      return <CheckField wide {...field} value={value === true} />;
    case 'choice':
      return <SelectField {...field} options={spec.options} nameOf={optionName} value={text} />;
    case 'choices':
      return (
        <ChoicesField
          {...field}
          options={spec.options}
          nameOf={optionName}
          value={Array.isArray(value) ? value : []}
        />
      );
    case 'tests':
      return <TextArea {...field} monospace rows={4} placeholder={TESTS_EXAMPLE} value={text} />;
    case 'ids':
      // A text area, since a single line would drop the line breaks of a pasted column.
      return <TextArea {...field} rows={1} value={text} />;
    case 'code':
      return <TextField {...field} kind="code" placeholder={spec.placeholder} value={text} />;
    case 'number':
      return <TextField {...field} kind="number" unit={spec.unit} value={text} />;
    default:
      return <TextField wide {...field} value={text} />;
  }
}
