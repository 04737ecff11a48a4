import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_PIPE } from '@nestjs/core';
import { AccessGuard } from './accounts/access.guard.ts';
import { AccountsController } from './accounts/accounts.controller.ts';
import { AccountsService } from './accounts/accounts.service.ts';
import { CredentialRepository } from './accounts/credential.repository.ts';
import { CredentialsService } from './accounts/credentials.service.ts';
import { IdentityRepository } from './accounts/identity.repository.ts';
import { LinkRepository } from './accounts/link.repository.ts';
import { RecoveryController } from './accounts/recovery.controller.ts';
import { RecoveryService } from './accounts/recovery.service.ts';
import { SessionController } from './accounts/session.controller.ts';
import { SetupService } from './accounts/setup.service.ts';
import { SignInService } from './accounts/sign-in.service.ts';
import { SsoController } from './accounts/sso.controller.ts';
import { SsoService } from './accounts/sso.service.ts';
import { UserRepository } from './accounts/user.repository.ts';
import { AttachmentRepository } from './attachments/attachment.repository.ts';
import { AttachmentsController } from './attachments/attachments.controller.ts';
import { AttachmentsService } from './attachments/attachments.service.ts';
import { ArchiveService } from './audit/archive.service.ts';
import { AuditController } from './audit/audit.controller.ts';
import { AuditService } from './audit/audit.service.ts';
import { Bus } from './cluster/bus.ts';
import { Forwarder } from './cluster/forwarder.ts';
import type { Cluster } from './cluster/open-cluster.ts';
import { Ownership } from './cluster/ownership.ts';
import { BreakingEditService } from './history/breaking-edit.service.ts';
import { HeadlinesService } from './history/headlines.service.ts';
import { HistoryController } from './history/history.controller.ts';
import { HistoryRepository } from './history/history.repository.ts';
import { TimelineService } from './history/timeline.service.ts';
import { OriginPolicy } from './http/origin-policy.ts';
import { ProblemFilter } from './http/problem.filter.ts';
import { SchemaPipe } from './http/schema.pipe.ts';
import { ServerController } from './http/server.controller.ts';
import { InvitationsController } from './invitations/invitations.controller.ts';
import { InvitationsService } from './invitations/invitations.service.ts';
import { Journal } from './journal/journal.ts';
import { NoticesGateway } from './notices/notices.gateway.ts';
import { Metrics } from './observing/metrics.ts';
import { OptionsController } from './options/options.controller.ts';
import { OptionsService } from './options/options.service.ts';
import { MembersController } from './projects/members.controller.ts';
import { ProjectRepository } from './projects/project.repository.ts';
import { ProjectsController } from './projects/projects.controller.ts';
import { ProjectsService } from './projects/projects.service.ts';
import { ReportThreads } from './reports/report-threads.ts';
import { ReportsController } from './reports/reports.controller.ts';
import { ReportsService } from './reports/reports.service.ts';
import { InboxController } from './review/inbox.controller.ts';
import { InboxService } from './review/inbox.service.ts';
import { KeptResults } from './review/kept-results.ts';
import { RevisionsController } from './review/revisions.controller.ts';
import { RevisionsService } from './review/revisions.service.ts';
import { ThreadsController } from './review/threads.controller.ts';
import { ThreadsService } from './review/threads.service.ts';
import { Installation, Settings } from './settings.ts';
import { Planner } from './solving/planner.ts';
import { ResultStore } from './solving/result-store.ts';
import { ResultRepository } from './solving/result.repository.ts';
import { ResultsController } from './solving/results.controller.ts';
import { ResultsService } from './solving/results.service.ts';
import { Scheduler } from './solving/scheduler.ts';
import { Workers } from './solving/workers.ts';
import { Database } from './storage/database.ts';
import { Rooms } from './sync/rooms.ts';
import { SyncGateway } from './sync/sync.gateway.ts';

const ACCOUNTS = [
  UserRepository,
  CredentialRepository,
  AccountsService,
  CredentialsService,
  SignInService,
  SetupService,
  IdentityRepository,
  SsoService,
  LinkRepository,
  RecoveryService,
  InvitationsService,
];
const PROJECTS = [Journal, ProjectRepository, ProjectsService, AttachmentRepository, AttachmentsService];
const SOLVING = [ResultRepository, ResultStore, Scheduler, Planner, ResultsService];
const HISTORY = [HistoryRepository, TimelineService, HeadlinesService, BreakingEditService, OptionsService];
const REVIEW = [KeptResults, RevisionsService, ThreadsService, InboxService, AuditService, ArchiveService];
const SOCKETS = [Rooms, SyncGateway, NoticesGateway];

@Module({
  controllers: [
    ServerController,
    SessionController,
    SsoController,
    AccountsController,
    RecoveryController,
    InvitationsController,
    ProjectsController,
    MembersController,
    ResultsController,
    AttachmentsController,
    HistoryController,
    OptionsController,
    RevisionsController,
    ThreadsController,
    InboxController,
    AuditController,
    ReportsController,
  ],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    { provide: APP_FILTER, useClass: ProblemFilter },
    { provide: APP_PIPE, useClass: SchemaPipe },
    OriginPolicy,
    Forwarder,
    Metrics,
    ...ACCOUNTS,
    ...PROJECTS,
    ...SOLVING,
    ...HISTORY,
    ...REVIEW,
    ReportThreads,
    ReportsService,
    ...SOCKETS,
  ],
})
export class AppModule {
  static with(
    settings: Settings,
    installation: Installation,
    database: Database,
    cluster: Cluster,
  ): DynamicModule {
    return {
      module: AppModule,
      providers: [
        { provide: Settings, useValue: settings },
        { provide: Installation, useValue: installation },
        { provide: Database, useValue: database },
        { provide: Bus, useValue: cluster.bus },
        { provide: Ownership, useValue: cluster.ownership },
        { provide: Workers, useValue: cluster.workers },
      ],
    };
  }
}
