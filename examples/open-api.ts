import { toOpenApi } from 'formgate';
import { order, signup } from './rules.ts';

function post(summary: string, rules: typeof order | typeof signup): object {
  const { requestBody, responses } = toOpenApi(rules);
  return {
    post: {
      summary,
      requestBody,
      responses: { 200: { description: 'The data that the handler was given' }, ...responses },
    },
  };
}

export const openApi: object = {
  openapi: '3.1.0',
  info: { title: 'Formgate example', version: '1.0.0' },
  paths: { '/signup': post('Sign up', signup), '/orders': post('Place an order', order) },
};
