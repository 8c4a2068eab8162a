// The posts API: its rules, and the declaration of each route.
import { field, ruleset, variant } from 'formgate/node';

const content = ruleset(
  variant('type', {
    article: { text: 'required|maxLength:20000' },
    link: { url: 'required|url', comment: 'maxLength:500' },
    poll: { question: 'required', answers: 'required|array|between:2,6', 'answers.*': 'required|maxLength:80' },
  }),
).named('Content');

export const draft = ruleset({
  title: field().required().trim().maxLength(120).example('Hello, world'),
  summary: field().nullable().maxLength(300).describe('Shown in lists. Send null to clear it.').example('A first post'),
  tags: field().array().max(5).example(['news']),
  'tags.*': 'slug',
  content: field().required().custom(content).example({ type: 'article', text: 'It works.' }),
});

export const post = draft
  .extend({ id: 'required|int', cover: 'string', createdAt: 'required|date|toDate' })
  .named('Post');

const tags = ['Posts'];
const params = { id: field().required().int().min(1).example(1) };

export const routes = {
  create: {
    operationId: 'createPost',
    summary: 'Write a post',
    tags,
    body: draft.extend({
      cover: field().image('png', 'jpg', 'webp').maxSize('2mb').describe('PNG, JPEG or WebP, up to 2 MB'),
    }),
    responses: { 201: post },
  },
  list: {
    operationId: 'listPosts',
    summary: 'List posts',
    tags,
    query: { page: 'int|min:1|default:1', perPage: 'int|between:1,50|default:10', 'tags.*': 'slug' },
    responses: { 200: { posts: 'present|array', 'posts.*': post, total: 'required|int' } },
  },
  change: {
    operationId: 'changePost',
    summary: 'Change a post',
    tags,
    params,
    body: draft.omit('content').partial().extend({ content }).named('PostChanges'),
    responses: { 200: post, 404: 'There is no such post' },
  },
  cover: {
    operationId: 'getCover',
    summary: "Get a post's cover",
    tags,
    params,
    responses: { 200: 'The image', 404: 'The post has no cover' },
  },
} as const;
