import type { Member, ProjectSummary, Role } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { Database } from '../storage/database.ts';

/** Reads the journal's projections. They are written only by the journal. */
@Injectable()
export class ProjectRepository {
  constructor(private readonly database: Database) {}

  async roleOf(projectId: string, userId: string): Promise<Role | undefined> {
    const member = await this.database
      .selectFrom('members')
      .select('role')
      .where('project_id', '=', projectId)
      .where('user_id', '=', userId)
      .executeTakeFirst();
    return member?.role;
  }

  /** The user's projects, or just one of them, last changed first. */
  summaries(userId: string, projectId?: string): Promise<ProjectSummary[]> {
    const query = this.database
      .selectFrom('members')
      .innerJoin('projects', 'projects.id', 'members.project_id')
      .innerJoin('journals', 'journals.project_id', 'projects.id')
      .select(['projects.id', 'title', 'role', 'generation', 'seq', 'updated_at as updatedAt'])
      .where('user_id', '=', userId)
      .orderBy('updated_at', 'desc');
    return (projectId === undefined ? query : query.where('members.project_id', '=', projectId)).execute();
  }

  members(projectId: string): Promise<Member[]> {
    return this.database
      .selectFrom('members')
      .innerJoin('users', 'users.id', 'members.user_id')
      .select(['users.id', 'name', 'email', 'role'])
      .where('project_id', '=', projectId)
      .orderBy('email')
      .execute();
  }
}
