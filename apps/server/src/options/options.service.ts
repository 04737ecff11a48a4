import { type Difference, differencesOf, mergeInto, type ProjectFile } from '@berm/project';
import type { Actor, DesignOption, MergePreview, MergeRequest } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { ProblemError } from '../http/problem-error.ts';
import { type EventOf, stampOf } from '../journal/event.ts';
import { firstEvent } from '../journal/first-event.ts';
import { Journal } from '../journal/journal.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { ProjectsService } from '../projects/projects.service.ts';
import { Rooms } from '../sync/rooms.ts';

interface KnownOption {
  readonly option: DesignOption;
  /** The id by which the main design's events name it. */
  readonly originId: string;
  /** The option's last event that the main design has had the chance to take. */
  readonly baseSeq: number;
}

/** Design options. Each has a journal of its own; the main design's records their branching and merging. */
@Injectable()
export class OptionsService {
  constructor(
    private readonly journal: Journal,
    private readonly rooms: Rooms,
    private readonly projects: ProjectsService,
  ) {}

  async list(mainId: string): Promise<DesignOption[]> {
    return (await this.#known(mainId)).map(({ option }) => option);
  }

  branch(actor: Actor, mainId: string, name: string, at: number | undefined): Promise<DesignOption> {
    return this.rooms.use(mainId, async (room) => {
      room.requireWriter(actor, 'editor');
      room.requireMain();
      if ((await this.journal.count(mainId, 'option')) >= SERVER_LIMITS.optionsPerProject) {
        throw new ProblemError(409, `A project may have ${SERVER_LIMITS.optionsPerProject} options.`);
      }
      const { seq, file } = await this.projects.stateAt(mainId, at);
      const { hash } = await this.journal.eventAt(mainId, seq);
      const id = randomUUID();
      await this.journal.create(id, firstEvent(actor, file, { projectId: id, main: { seq, hash } }), mainId);
      await room.record(actor, 'editor', () => ({ type: 'option', payload: { id, name, at: seq } }));
      return (await this.#get(mainId, id)).option;
    });
  }

  async update(
    actor: Actor,
    mainId: string,
    optionId: string,
    wanted: { name?: string; closed?: boolean },
  ): Promise<DesignOption> {
    const { option, originId } = await this.#get(mainId, optionId);
    const { name = option.name, closed = option.closed } = wanted;
    if (name === option.name && closed === option.closed) return option;
    const payload = { id: originId, name, closed };
    await this.rooms.use(mainId, (room) =>
      room.record(actor, 'editor', () => ({ type: 'option-changed', payload })),
    );
    return (await this.#get(mainId, optionId)).option;
  }

  async preview(mainId: string, optionId: string): Promise<MergePreview> {
    const { baseSeq } = await this.#get(mainId, optionId);
    const [main, option] = [
      await this.projects.stateAt(mainId, undefined),
      await this.projects.stateAt(optionId, undefined),
    ];
    const differences = differencesOf(await this.journal.fileAt(optionId, baseSeq), main.file, option.file);
    return { seq: main.seq, optionSeq: option.seq, differences };
  }

  /** Gives the number of the edit, or of the last event if nothing was taken. */
  async merge(
    actor: Actor,
    mainId: string,
    optionId: string,
    { optionSeq, choices }: MergeRequest,
  ): Promise<number> {
    const { option, originId, baseSeq } = await this.#get(mainId, optionId);
    if (optionSeq < baseSeq)
      throw new ProblemError(409, 'A later state of this option has been merged since. Compare again.');
    const base = await this.journal.fileAt(optionId, baseSeq);
    const { file } = await this.projects.stateAt(optionId, optionSeq, 'optionSeq');
    const { hash: optionHash } = await this.journal.eventAt(optionId, optionSeq);

    const merged = (main: ProjectFile): ProjectFile => {
      const differences = differencesOf(base, main, file);
      const isOpen = ({ id, isConflict }: Difference): boolean => isConflict && choices[id] === undefined;
      const open = differences.filter(isOpen).length;
      if (open > 0)
        throw new ProblemError(409, `Both sides changed ${open} of the same fields. Choose a side for each.`);
      return mergeInto(main, differences, ({ id }) => choices[id] ?? 'option');
    };
    const payload = { optionId: originId, name: option.name, optionSeq, optionHash };
    return this.rooms.use(mainId, (room) => room.edit(actor, merged, { type: 'merge', payload }));
  }

  async #get(mainId: string, optionId: string): Promise<KnownOption> {
    const known = (await this.#known(mainId)).find(({ option }) => option.id === optionId);
    if (!known) throw new ProblemError(404, 'This project has no such option.');
    return known;
  }

  async #known(mainId: string): Promise<KnownOption[]> {
    const ids = await this.journal.optionIds(mainId);
    const changes = await this.journal.readTypes(mainId, 'option-changed');
    const merges = standingMerges(await this.journal.readTypes(mainId, 'merge', 'restore'));
    return (await this.journal.readTypes(mainId, 'option')).flatMap((event) => {
      const { id: originId, at } = event.payload;
      const id = ids.get(originId);
      const { name = event.payload.name, closed = false } =
        changes.findLast(({ payload }) => payload.id === originId)?.payload ?? {};
      const merge = merges.find(({ payload }) => payload.optionId === originId);
      if (id === undefined) return [];
      const option = { id, name, at, created: stampOf(event), closed, merged: merge ? stampOf(merge) : null };
      return [{ option, originId, baseSeq: merge?.payload.optionSeq ?? 1 }];
    });
  }
}

/** The merges that no restore has gone back over, newest first. An undone merge can be made again. */
function standingMerges(events: readonly EventOf<'merge' | 'restore'>[]): EventOf<'merge'>[] {
  const merges: EventOf<'merge'>[] = [];
  let latest = Infinity;
  for (const event of events.toReversed()) {
    if (event.seq > latest) continue;
    if (event.type === 'restore') latest = event.payload.seq;
    else merges.push(event);
  }
  return merges;
}
