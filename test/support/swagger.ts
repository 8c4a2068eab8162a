import SwaggerClient from 'swagger-client';

/** Calls an operation by its id as swagger-client would, and gives the reply's body, whatever its status. */
export async function swaggerClient(document) {
  const client = await new SwaggerClient({ spec: structuredClone(document) });
  return (operationId, request) =>
    client.execute({ operationId, ...request }).then(
      (reply) => reply.body,
      (error) => error.response?.body ?? Promise.reject(error),
    );
}
