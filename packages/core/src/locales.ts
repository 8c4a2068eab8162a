// The translations are model-written.
export { type CompleteCatalogue, en } from './messages/catalogue.ts';
export { ar } from './messages/locales/ar.ts';
export { de } from './messages/locales/de.ts';
export { es } from './messages/locales/es.ts';
export { fr } from './messages/locales/fr.ts';
export { ja } from './messages/locales/ja.ts';
export { ptBR } from './messages/locales/pt-br.ts';
export { ru } from './messages/locales/ru.ts';
export { zhCN } from './messages/locales/zh-cn.ts';
export { zhTW } from './messages/locales/zh-tw.ts';
