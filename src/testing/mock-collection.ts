import type { ListQuery, Page } from '@contract/paging';
import type { Route } from '@contract/route';
import type { HttpHandler } from 'msw';
import type * as z from 'zod/mini';
import { failure, mock, notFound, page } from './mock-http';

type Params = Record<string, string>;
type Replying<T> = Route & { reply: z.ZodMiniType<T> };
type Taking<Body> = { body: z.ZodMiniType<Body> };

interface Collection<T, New> {
  items: T[];
  /** An item's path parameters. The item matches a request if every parameter that both have is equal. */
  paramsOf: (item: T) => Params;
  list: Replying<Page<T>> & { query: z.ZodMiniType<ListQuery> };
  get?: Replying<T>;
  create?: { route: Replying<T> & Taking<New>; build: (body: New, params: Params) => T };
  update?: Replying<T> & Taking<object>;
  remove: Route;
}

/** Adds an item, unless one of its `rivals` has its name. */
export function addUnique<T extends { name?: string }>(items: T[], item: T, rivals = items): T | Response {
  if (item.name && rivals.some(({ name }) => name === item.name))
    return failure('CONFLICT', 'This name is taken.', [{ field: 'name', message: 'This name is taken.' }]);
  items.push(item);
  return item;
}

/** Handlers that list, read, create, edit and delete the items of an array. The only rule is that names are unique. */
export function collection<T extends { id: string; name?: string }, New>({
  items,
  paramsOf,
  list,
  get,
  create,
  update,
  remove,
}: Collection<T, New>): HttpHandler[] {
  const matching = (params: Params): T[] =>
    items.filter((item) => Object.entries(paramsOf(item)).every(([name, value]) => (params[name] ?? value) === value));

  function withItem<Reply>(params: Params, act: (item: T) => Reply): Reply | Response {
    const [item] = matching(params);
    return item ? act(item) : notFound();
  }

  return [
    mock(list, ({ params, query }) => page(query, matching(params))),
    get && mock(get, ({ params }) => withItem(params, (item) => item)),
    create && mock(create.route, ({ params, body }) => addUnique(items, create.build(body, params), matching(params))),
    update && mock(update, ({ params, body }) => withItem(params, (item) => Object.assign(item, body))),
    mock(remove, ({ params }) => withItem(params, (item) => void items.splice(items.indexOf(item), 1))),
  ].filter((handler) => handler !== undefined);
}
