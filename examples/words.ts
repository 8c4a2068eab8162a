// The page's own words. The translations are model-written.

const en = {
  language: 'English',
  title: 'Create your account',
  lead: 'One set of rules checks this form here and on the server. The name “admin” is taken.',
  name: 'Name',
  email: 'Email',
  password: 'Password',
  age: 'Age',
  'address.city': 'City',
  avatar: 'Avatar',
  news: 'Send me the newsletter',
  optional: 'optional',
  submit: 'Sign up',
  taken: 'That name is taken',
  welcome: 'Welcome! The handler was given:',
  failed: 'Something went wrong. Please try again.',
};

export type Words = typeof en;

export const WORDS: Record<string, Words> = {
  en,
  fr: {
    language: 'Français',
    title: 'Créez votre compte',
    lead: 'Les mêmes règles vérifient ce formulaire ici et sur le serveur. Le nom « admin » est déjà pris.',
    name: 'Nom',
    email: 'E-mail',
    password: 'Mot de passe',
    age: 'Âge',
    'address.city': 'Ville',
    avatar: 'Photo',
    news: 'Recevoir la lettre d’information',
    optional: 'facultatif',
    submit: 'S’inscrire',
    taken: 'Ce nom est déjà pris',
    welcome: 'Bienvenue ! Le serveur a reçu :',
    failed: 'Une erreur est survenue. Veuillez réessayer.',
  },
  de: {
    language: 'Deutsch',
    title: 'Konto erstellen',
    lead: 'Dieselben Regeln prüfen dieses Formular hier und auf dem Server. Der Name „admin“ ist vergeben.',
    name: 'Name',
    email: 'E-Mail',
    password: 'Passwort',
    age: 'Alter',
    'address.city': 'Stadt',
    avatar: 'Profilbild',
    news: 'Newsletter abonnieren',
    optional: 'optional',
    submit: 'Registrieren',
    taken: 'Dieser Name ist vergeben',
    welcome: 'Willkommen! Der Server hat erhalten:',
    failed: 'Etwas ist schiefgegangen. Bitte noch einmal versuchen.',
  },
  'zh-CN': {
    language: '中文',
    title: '创建账户',
    lead: '浏览器和服务器使用同一套规则检查此表单。名称“admin”已被占用。',
    name: '名称',
    email: '邮箱',
    password: '密码',
    age: '年龄',
    'address.city': '城市',
    avatar: '头像',
    news: '订阅邮件资讯',
    optional: '选填',
    submit: '注册',
    taken: '该名称已被占用',
    welcome: '欢迎！服务器收到的数据：',
    failed: '出错了，请重试。',
  },
  ar: {
    language: 'العربية',
    title: 'أنشئ حسابك',
    lead: 'القواعد نفسها تتحقق من هذا النموذج هنا وعلى الخادم. الاسم «admin» مستخدم.',
    name: 'الاسم',
    email: 'البريد الإلكتروني',
    password: 'كلمة المرور',
    age: 'العمر',
    'address.city': 'المدينة',
    avatar: 'الصورة',
    news: 'أرسلوا لي النشرة البريدية',
    optional: 'اختياري',
    submit: 'إنشاء الحساب',
    taken: 'هذا الاسم مستخدم',
    welcome: 'مرحبًا! استلم الخادم:',
    failed: 'حدث خطأ. يرجى المحاولة مرة أخرى.',
  },
};

const FIELDS = ['name', 'email', 'password', 'age', 'address.city', 'avatar'] as const;

/** Each field's label in each language, as in { name: { en: 'Name', fr: 'Nom' } }. */
export const labels: Record<string, Record<string, string>> = Object.fromEntries(
  FIELDS.map((field) => [field, Object.fromEntries(Object.entries(WORDS).map(([tag, words]) => [tag, words[field]]))]),
);

/** The language that the page's switch has chosen, if any. */
export const chosenLanguage = (lang: unknown): string | undefined =>
  typeof lang === 'string' && Object.hasOwn(WORDS, lang) ? lang : undefined;
