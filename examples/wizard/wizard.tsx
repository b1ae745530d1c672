import { Alert, Box, Button, Stack, Step, StepLabel, Stepper } from '@mui/material';
import { describe, type Form, focusFirstIssue } from 'callbyname/form';
import { Fields, useField, useNode, useStatus } from 'callbyname/react';
import { type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { ignoreSecondClick } from '../react/double-click.js';
import { type BookingSchema, sendBooking } from './api.js';
import { type Booking, type Prices, totalOf } from './booking.js';
import { components } from './controls.js';
import { LANGUAGES, type Language } from './languages.js';

export type BookingForm = Form<BookingSchema>;

interface WizardProps {
  form: BookingForm;
  language: Language;
  onBooked: (total: number) => void;
}

/** Each member of the schema is one step. */
export function Wizard({ form, language, onBooked }: WizardProps) {
  const texts = LANGUAGES[language];
  const steps = useNode(form).children;
  const { submitting } = useStatus(form);
  const [at, setAt] = useState(0);
  const [id] = useState(() => crypto.randomUUID());
  const page = useRef<HTMLFormElement>(null);
  const fields = useRef<HTMLFieldSetElement>(null);
  const isLast = at === steps.length - 1;

  useEffect(() => {
    const prices = describe(form, 'order.total').meta['x-prices'] as Prices;
    return form.onEdit('order.tickets', (tickets) => form.set('order.total', totalOf(tickets ?? [], prices)));
  }, [form]);

  function goTo(step: number) {
    ignoreSecondClick();
    flushSync(() => setAt(step));
    fields.current?.focus();
  }

  async function send(booking: Booking) {
    try {
      const answer = await sendBooking(id, booking, language);
      if ('total' in answer) onBooked(answer.total);
      else form.setIssues(answer.issues);
    } catch (error) {
      console.warn(error);
      form.setIssues([{ message: texts.notSent }]);
    }
  }

  async function onSubmit(event: SyntheticEvent) {
    event.preventDefault();
    if (!isLast && (await form.validate(steps[at]!))) return goTo(at + 1);
    if (isLast && (await form.submit(send)).success) return;
    const faulty = steps.findIndex((step) => form.field(step).issues.length > 0);
    flushSync(() => setAt(isLast && faulty >= 0 ? faulty : at));
    if (page.current) focusFirstIssue(page.current);
  }

  const forward = isLast ? texts.book : texts.next;
  return (
    <Stack component="form" ref={page} spacing={3} noValidate onSubmit={onSubmit}>
      <Stepper activeStep={at} alternativeLabel>
        {steps.map((step, index) => (
          <Step key={step} aria-current={index === at ? 'step' : undefined}>
            <StepLabel>{describe(form, step).label}</StepLabel>
          </Step>
        ))}
      </Stepper>
      {/* What is typed while the booking is on its way would be lost. */}
      <Box
        component="fieldset"
        ref={fields}
        tabIndex={-1}
        disabled={submitting}
        sx={{ border: 0, p: 0, minWidth: 0, outline: 0, '& > fieldset > legend': { typography: 'h6' } }}
      >
        <Fields form={form} path={steps[at]} components={components} words={texts.formWords} />
      </Box>
      <Stack direction="row" sx={{ justifyContent: 'space-between' }}>
        <Button disabled={at === 0 || submitting} onClick={() => goTo(at - 1)}>
          {texts.back}
        </Button>
        <Button type="submit" variant="contained" aria-disabled={submitting}>
          {submitting ? texts.sending : forward}
        </Button>
      </Stack>
      <FormIssues form={form} />
    </Stack>
  );
}

/** The issues of the whole form, which no step shows. */
function FormIssues({ form }: { form: BookingForm }) {
  const own = useField(form, '').issues.filter(({ path }) => path === '');
  return own.length > 0 && <Alert severity="error">{own.map(({ message }) => message).join(' ')}</Alert>;
}
