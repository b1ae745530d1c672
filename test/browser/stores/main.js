import { bindObject } from 'callbyname/form';
import { autorun, configure, observable } from 'mobx';
import { proxy, subscribe } from 'valtio/vanilla';
import { reactive, watchEffect } from 'vue';

configure({ enforceActions: 'never' });

window.bindObject = bindObject;
window.stores = {
  Vue: { create: reactive, follow: (_, refresh) => watchEffect(refresh) },
  MobX: { create: observable, follow: (_, refresh) => autorun(refresh) },
  valtio: { create: proxy, follow: subscribe },
};
