import type { Member, ProjectSummary, Role } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'kysely';
import { Database } from '../storage/database.ts';
import type { Tables } from '../storage/tables.ts';

/** Reads the journal's projections. They are written only by the journal. */
@Injectable()
export class ProjectRepository {
  constructor(private readonly database: Database) {}

  async roleOf(projectId: string, userId: string): Promise<Role | undefined> {
    const member = await this.#membersOf(projectId)
      .select('role')
      .where('user_id', '=', userId)
      .executeTakeFirst();
    return member?.role;
  }

  /** The user's projects, last changed first; or just one of them, which may be a design option. */
  async summaries(userId: string, projectId?: string): Promise<ProjectSummary[]> {
    const query = this.database
      .selectFrom('members')
      .innerJoin('journals', 'journals.main_id', 'members.project_id')
      .innerJoin('projects as own', 'own.id', 'journals.project_id')
      .innerJoin('projects as main', 'main.id', 'journals.main_id')
      .leftJoin('options', (join) =>
        join
          .onRef('options.project_id', '=', 'main_id')
          .onRef('options.origin_id', '=', 'journals.origin_id'),
      )
      .select(['own.id', 'main.title', 'role', 'generation', 'own.seq', 'own.updated_at as updatedAt'])
      .select(['main.archived', 'main_id as mainId', 'options.name', 'options.closed'])
      .where('user_id', '=', userId)
      .where('importing', '=', 0)
      .orderBy('own.updated_at', 'desc');
    const chosen =
      projectId === undefined
        ? query.whereRef('own.id', '=', 'main.id')
        : query.where('journals.project_id', '=', projectId);
    return (await chosen.execute()).map(({ archived, closed, name, mainId, ...summary }) => ({
      ...summary,
      title: titleOf(summary.title),
      archived: archived === 1 || closed === 1,
      option: mainId === summary.id ? null : { name: name ?? '', mainId },
    }));
  }

  members(projectId: string): Promise<Member[]> {
    return this.#membersOf(projectId)
      .innerJoin('users', 'users.id', 'members.user_id')
      .select(['users.id', 'name', 'email', 'role'])
      .orderBy('email')
      .execute();
  }

  /** Until an import ends, the members that its events name are not members here. */
  #membersOf(projectId: string): SelectQueryBuilder<Tables, 'members' | 'journals', object> {
    return this.database
      .selectFrom('journals')
      .innerJoin('members', 'members.project_id', 'journals.main_id')
      .where('journals.project_id', '=', projectId)
      .where('importing', '=', 0);
  }
}

export function titleOf(given: string): string {
  return given.trim() === '' ? 'Untitled project' : given;
}
