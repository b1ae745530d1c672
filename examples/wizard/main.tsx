// Run it with: npm run demo:wizard
import '../jitless.js';
import {
  Alert,
  Button,
  Container,
  CssBaseline,
  Stack,
  ToggleButton,
  ToggleButtonGroup,
  Typography,
} from '@mui/material';
import { createForm } from 'callbyname/form';
import { StrictMode, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { loadSchema } from './api.js';
import { money } from './controls.js';
import { LANGUAGES, type Language, languageOf } from './languages.js';
import { type BookingForm, Wizard } from './wizard.js';

const FIRST_VALUES = { order: { tickets: [{}] } };

/** The labels come with the schema, so each language has a form of its own. It takes over the values. */
function useBookingForm() {
  const [wish, setWish] = useState({ language: languageOf(navigator.language) });
  const [loaded, setLoaded] = useState<{ form: BookingForm; language: Language }>();
  const [failedWish, setFailedWish] = useState<object>();
  const present = useRef<BookingForm>(undefined);

  useEffect(() => {
    let isCurrent = true;
    const { language } = wish;
    async function load() {
      const schema = await loadSchema(language);
      // The answer to a booking goes to the form that sent it.
      await whenIdle(present.current);
      if (!isCurrent) return;
      const { messages, title } = LANGUAGES[language];
      const { values = FIRST_VALUES, issues = [] } = present.current ?? {};
      present.current = createForm(schema, { values, locale: language, messages });
      present.current.setIssues(issues.filter(({ code }) => code === 'server'));
      document.documentElement.lang = language;
      document.title = title;
      setLoaded({ form: present.current, language });
    }
    load().catch(() => setFailedWish(wish));
    return () => {
      isCurrent = false;
    };
  }, [wish]);

  const choose = (language: Language) => setWish({ language });
  return { loaded, wished: wish.language, hasFailed: failedWish === wish, choose };
}

async function whenIdle(form: BookingForm | undefined): Promise<void> {
  if (!form?.status.submitting) return;
  await new Promise<void>((resolve) => form.subscribe('', () => form.status.submitting || resolve()));
}

function App() {
  const { loaded, wished, hasFailed, choose } = useBookingForm();
  const [total, setTotal] = useState<number>();
  const texts = LANGUAGES[loaded?.language ?? wished];
  const retry = (
    <Button color="inherit" onClick={() => choose(wished)}>
      {texts.retry}
    </Button>
  );
  return (
    <Container component="main" maxWidth="sm" sx={{ py: 3 }}>
      <CssBaseline />
      <Stack
        direction="row"
        sx={{ justifyContent: 'space-between', alignItems: 'center', flexWrap: 'wrap', gap: 2, mb: 3 }}
      >
        <Typography component="h1" variant="h5">
          {texts.title}
        </Typography>
        <ToggleButtonGroup
          size="small"
          exclusive
          value={wished}
          aria-label={texts.language}
          onChange={(_, language) => language && choose(language)}
        >
          {Object.entries(LANGUAGES).map(([tag, { name }]) => (
            <ToggleButton key={tag} value={tag} lang={tag}>
              {name}
            </ToggleButton>
          ))}
        </ToggleButtonGroup>
      </Stack>
      {hasFailed && (
        <Alert severity="error" action={retry} sx={{ mb: 3 }}>
          {texts.notLoaded}
        </Alert>
      )}
      {!loaded && !hasFailed && <Typography role="status">{texts.loading}</Typography>}
      {loaded && total === undefined && <Wizard {...loaded} onBooked={setTotal} />}
      {total !== undefined && <Alert severity="success">{texts.booked(money(total, 'EUR'))}</Alert>}
    </Container>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
