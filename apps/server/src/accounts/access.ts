import { hasRole, type Role } from '@berm/protocol';
import { applyDecorators, createParamDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import { ApiExtension, ApiParam, ApiSecurity } from '@nestjs/swagger';
import type { Request } from 'express';
import { noSuchProject, ProblemError } from '../http/problem-error.ts';
import type { Caller } from './credential.repository.ts';

/** Who may call a route. A role is the least one in the project `:id`. */
export type Access = 'anyone' | 'account' | 'administrator' | Role;

export const ACCESS = 'berm:access';

export interface CallerRequest extends Request {
  caller?: Caller;
}

function allow(access: Access): MethodDecorator {
  return applyDecorators(SetMetadata(ACCESS, access), ApiExtension('x-access', access));
}

export function ForAnyone(): MethodDecorator {
  return applyDecorators(allow('anyone'), ApiSecurity({}));
}

export function ForAccounts(): MethodDecorator {
  return allow('account');
}

export function ForAdministrators(): MethodDecorator {
  return allow('administrator');
}

export function ForMembers(least: Role = 'viewer'): MethodDecorator {
  return applyDecorators(allow(least), ApiParam({ name: 'id', type: String, description: 'The project.' }));
}

const callerOf = (context: ExecutionContext): Caller | undefined =>
  context.switchToHttp().getRequest<CallerRequest>().caller;

export const CurrentCaller = createParamDecorator((_: unknown, context) => callerOf(context));
export const CurrentAccount = createParamDecorator((_: unknown, context) => callerOf(context)?.account);

export function requireRole(role: Role | undefined, least: Role): void {
  if (role === undefined) throw noSuchProject();
  if (hasRole(role, least)) return;
  throw new ProblemError(403, `This takes the role of ${least}; your role in this project is ${role}.`);
}
