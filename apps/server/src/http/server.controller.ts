import { publishedJsonSchema } from '@berm/project';
import { Controller, Get, Header } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import * as z from 'zod';
import { ForAdministrators, ForAnyone } from '../accounts/access.ts';
import { AccountsService } from '../accounts/accounts.service.ts';
import { NoticesGateway } from '../notices/notices.gateway.ts';
import { Metrics } from '../observing/metrics.ts';
import { Installation } from '../settings.ts';
import { Planner } from '../solving/planner.ts';
import { Scheduler } from '../solving/scheduler.ts';
import { Workers } from '../solving/workers.ts';
import { Rooms } from '../sync/rooms.ts';
import { SyncGateway } from '../sync/sync.gateway.ts';
import { Documented } from './openapi.ts';

const healthSchema = z.object({ status: z.literal('ok'), version: z.string() });

const count = z.number().int();
const statusSchema = z.object({
  rooms: count.describe('Projects whose document is in memory.'),
  plans: count.describe('Projects whose analyses are being followed.'),
  syncSockets: count,
  noticeSockets: count,
  solves: z.object({ started: count, cancelled: count, running: count, waiting: count }),
  heapBytes: count,
});

@ApiTags('Server')
@Controller('api')
export class ServerController {
  #projectSchema: object | undefined;

  constructor(
    private readonly installation: Installation,
    private readonly rooms: Rooms,
    private readonly planner: Planner,
    private readonly scheduler: Scheduler,
    private readonly sync: SyncGateway,
    private readonly notices: NoticesGateway,
    private readonly metrics: Metrics,
    private readonly workers: Workers,
    private readonly accounts: AccountsService,
  ) {}

  @Get('health')
  @ForAnyone()
  @Documented('Answers once the server is ready, and while it can read its database', 200, healthSchema)
  async health(): Promise<z.infer<typeof healthSchema>> {
    await this.accounts.isEmpty();
    return { status: 'ok', version: this.installation.version };
  }

  @Get('status')
  @ForAdministrators()
  @Documented('What the server holds open, and its solves since it started', 200, statusSchema)
  status(): z.infer<typeof statusSchema> {
    return {
      rooms: this.rooms.count,
      plans: this.planner.count,
      syncSockets: this.sync.socketCount,
      noticeSockets: this.notices.socketCount,
      solves: this.scheduler.counts,
      heapBytes: process.memoryUsage().heapUsed,
    };
  }

  @Get('metrics')
  @ForAdministrators()
  @Header('Content-Type', 'text/plain; version=0.0.4')
  @Documented('This server’s metrics, as text for Prometheus', 200)
  readMetrics(): Promise<string> {
    const { rooms, syncSockets, noticeSockets, solves } = this.status();
    return this.metrics.render({
      rooms,
      sync_sockets: syncSockets,
      notice_sockets: noticeSockets,
      solves_waiting: solves.waiting,
      solves_running: solves.running,
      worker_threads: this.workers.threads,
    });
  }

  @Get('project.schema.json')
  @ForAnyone()
  @Documented('The JSON Schema of a project file', 200, z.looseObject({}))
  projectSchema(): object {
    return (this.#projectSchema ??= publishedJsonSchema());
  }
}
