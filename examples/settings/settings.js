// An ordinary class. It knows nothing of the page, and its setters hold its rules.

class QuietHours {
  enabled = true;
  from = '22:00';
  until = '07:00';
}

export class Settings {
  #name = 'Ada Lovelace';
  #handle = 'ada';
  #fontSize = 16;
  #seats = 3;
  #renewal = new Date('2031-03-01T09:30Z');
  theme = 'system';
  channels = new Set(['email']);
  quietHours = new QuietHours();

  get name() {
    return this.#name;
  }
  set name(name) {
    if (name.trim() === '') throw new RangeError('Enter the name that others will see.');
    this.#name = name.trim();
  }

  get handle() {
    return this.#handle;
  }
  set handle(handle) {
    if (!/^\w{3,15}$/.test(handle)) throw new RangeError('Use 3 to 15 letters, digits or underscores.');
    this.#handle = handle.toLowerCase();
  }

  get address() {
    return `example.com/@${this.#handle}`;
  }

  get fontSize() {
    return this.#fontSize;
  }
  set fontSize(size) {
    if (!(size >= 12 && size <= 24)) throw new RangeError('Choose a size from 12 to 24.');
    this.#fontSize = size;
  }

  get seats() {
    return this.#seats;
  }
  set seats(seats) {
    if (!Number.isInteger(seats) || seats < 1 || seats > 50)
      throw new RangeError('A team has 1 to 50 seats.');
    this.#seats = seats;
  }

  get monthlyPrice() {
    return this.#seats * 8;
  }

  get renewal() {
    return new Date(this.#renewal);
  }
  set renewal(date) {
    if (date.getUTCFullYear() < 2030) throw new RangeError('The plan is paid until the end of 2029.');
    this.#renewal = date;
  }

  resetAppearance() {
    this.theme = 'system';
    this.#fontSize = 16;
  }
}
