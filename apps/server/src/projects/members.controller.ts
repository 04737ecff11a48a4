import { type Account, type Member, ROLES } from '@berm/protocol';
import { Body, Controller, Delete, Get, HttpCode, Param, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import * as z from 'zod';
import { CurrentAccount, ForMembers } from '../accounts/access.ts';
import { TakesJson } from '../http/body.interceptor.ts';
import { Documented } from '../http/openapi.ts';
import { memberSchema } from '../http/response-schemas.ts';
import { ProjectRepository } from './project.repository.ts';
import { ProjectsService } from './projects.service.ts';

const roleSchema = z.strictObject({ role: z.enum(ROLES) });

@ApiTags('Members')
@Controller('api/projects/:id/members')
export class MembersController {
  constructor(
    private readonly projects: ProjectsService,
    private readonly repository: ProjectRepository,
  ) {}

  @Get()
  @ForMembers()
  @Documented('The members and their roles', 200, z.object({ members: z.array(memberSchema) }))
  async list(@Param('id') projectId: string): Promise<{ members: Member[] }> {
    return { members: await this.repository.members(projectId) };
  }

  @Put(':email')
  @ForMembers('owner')
  @TakesJson()
  @Documented('Adds an account to the project, or changes its role', 200, memberSchema)
  async put(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Param('email') email: string,
    @Body({ schema: roleSchema }) { role }: z.output<typeof roleSchema>,
  ): Promise<Member> {
    const member = await this.projects.setRole(account, projectId, email, role);
    return { id: member.id, name: member.name, email: member.email, role };
  }

  @Delete(':email')
  @HttpCode(204)
  @ForMembers()
  @Documented('Takes a member off the project. An owner may remove anyone, and others themselves', 204)
  async remove(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Param('email') email: string,
  ): Promise<void> {
    await this.projects.setRole(account, projectId, email, null);
  }
}
