import { publishedJsonSchema } from '@berm/project';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import * as z from 'zod';
import { ForAdministrators, ForAnyone } from '../accounts/access.ts';
import { NoticesGateway } from '../notices/notices.gateway.ts';
import { Installation } from '../settings.ts';
import { Planner } from '../solving/planner.ts';
import { Scheduler } from '../solving/scheduler.ts';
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
  ) {}

  @Get('health')
  @ForAnyone()
  @Documented('Answers once the server is ready', 200, healthSchema)
  health(): z.infer<typeof healthSchema> {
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

  @Get('project.schema.json')
  @ForAnyone()
  @Documented('The JSON Schema of a project file', 200, z.looseObject({}))
  projectSchema(): object {
    return (this.#projectSchema ??= publishedJsonSchema());
  }
}
