import { toJsonSchema } from '@valibot/to-json-schema';
import type { GenericSchema } from 'valibot';
import { mapValues } from '../core/base/json.ts';
import { VERSION } from '../core/version.ts';
import type { Operation } from './operation.ts';
import { type Status, TITLES } from './problem.ts';
import { problem } from './schemas.ts';

type Json = Record<string, unknown>;

const SCHEMES: Record<NonNullable<Operation['guard']>, string[]> = {
  key: ['bearer', 'apiKey'],
  pad: ['bearer', 'apiKey', 'token'],
  token: ['token'],
  imageToken: ['token', 'tokenInQuery'],
  admin: ['admin'],
};

function schemaOf(schema: GenericSchema): Json {
  // Parameters are read leniently and then validated, so the document shows the schemas' output types.
  const { $schema, ...json } = toJsonSchema(schema, {
    typeMode: 'output',
    target: 'draft-2020-12',
    ignoreActions: ['check', 'partial_check', 'transform', 'trim'],
  });
  return json;
}

function describeOperation({
  path,
  summary,
  guard,
  query,
  body,
  takesDocument,
  answers,
  problems = [],
}: Operation): Json {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const inQuery = Object.entries(query?.entries ?? {}).map(([name, schema]) => ({
    name,
    in: 'query',
    required: schema.type !== 'optional',
    schema: schemaOf(schema),
  }));
  const bodySchema = body ? schemaOf(body) : takesDocument && { type: 'object', description: takesDocument };
  const statuses: Status[] = guard ? [...problems, 401, guard === 'admin' ? 404 : 403, 429] : problems;
  const failures = statuses.map((status) => [
    status,
    {
      description: TITLES[status],
      content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
    },
  ]);
  const successes = mapValues(answers, ([description, content]) => ({
    description,
    content: Array.isArray(content)
      ? Object.fromEntries(content.map((type) => [type, {}]))
      : content && { 'application/json': { schema: schemaOf(content) } },
  }));
  return {
    summary,
    security: guard ? SCHEMES[guard].map((scheme) => ({ [scheme]: [] })) : [],
    parameters: [...inPath, ...inQuery],
    ...(bodySchema && {
      requestBody: { required: true, content: { 'application/json': { schema: bodySchema } } },
    }),
    responses: { ...successes, ...Object.fromEntries(failures) },
  };
}

export function openApiOf(operations: readonly Operation[]): Json {
  const paths: Record<string, Json> = {};
  for (const each of operations)
    paths[each.path] = { ...paths[each.path], [each.method]: describeOperation(each) };
  return {
    openapi: '3.1.0',
    info: { title: 'Polypad, self-hosted', version: VERSION },
    paths,
    components: {
      schemas: { Problem: schemaOf(problem) },
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer', description: 'An API key' },
        apiKey: { type: 'apiKey', in: 'query', name: 'apiKey' },
        token: { type: 'http', scheme: 'bearer', description: 'One of a room’s tokens' },
        tokenInQuery: { type: 'apiKey', in: 'query', name: 'token' },
        admin: { type: 'http', scheme: 'bearer', description: 'ADMIN_TOKEN' },
      },
    },
  };
}
