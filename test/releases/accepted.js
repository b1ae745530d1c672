// Every difference from a release that is accepted. Any other fails the check, and so does an entry that excuses nothing.
//
// kind:      'corrected' (the release gave a wrong result), 'lifted' (it refused needlessly),
//            or 'upgrade' (docs/upgrading.md has a way back, under the heading that `step` names)
// releases:  those from which the working tree differs
// scenarios: the names of those in which it shows
// when:      ({ scenario, input, before, after }) => whether this is that difference.
//            `before` and `after` have a `text`, and a `value` or an `error`.
export default [];
