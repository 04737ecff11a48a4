import type { StoredAttachment } from '@berm/protocol';
import { Body, Controller, Get, Param, Post, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { ForMembers } from '../accounts/access.ts';
import { TakesBytes } from '../http/body.interceptor.ts';
import { Documented } from '../http/openapi.ts';
import { attachmentSchema } from '../http/response-schemas.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { sha256 } from '../storage/sha256.ts';
import { AttachmentsService, plainMediaType } from './attachments.service.ts';
import { UNKNOWN_MEDIA_TYPE } from './detach-contents.ts';

/** Types that no page can load as a script or a style sheet. Any other is served as plain bytes. */
const INERT_TYPE = /^(image\/[\w.+-]+|text\/csv|application\/pdf)$/;

@ApiTags('Attachments')
@Controller('api/projects/:id/attachments')
export class AttachmentsController {
  constructor(private readonly attachments: AttachmentsService) {}

  @Post()
  @ForMembers('editor')
  @TakesBytes(SERVER_LIMITS.attachmentBytes)
  @ApiConsumes('*/*')
  @ApiBody({ schema: { type: 'string', format: 'binary' } })
  @Documented('Stores the body, for the model to name by its hash', 201, attachmentSchema)
  async upload(
    @Param('id') projectId: string,
    @Req() request: Request,
    @Body() content: Uint8Array,
  ): Promise<StoredAttachment> {
    const stored = { hash: sha256(content), mediaType: plainMediaType(request.headers['content-type']) };
    await this.attachments.store(projectId, [{ ...stored, content }]);
    return stored;
  }

  @Get(':hash')
  @ForMembers()
  @Documented('The content of an attachment, as a download', 200)
  async download(
    @Param('id') projectId: string,
    @Param('hash') hash: string,
    @Res() response: Response,
  ): Promise<void> {
    const { mediaType, content } = await this.attachments.get(projectId, hash);
    // An SVG image can hold scripts. It still shows in an <img>, but never opens as a page of this site.
    response.setHeader('Content-Type', INERT_TYPE.test(mediaType) ? mediaType : UNKNOWN_MEDIA_TYPE);
    response.set({
      'Content-Disposition': 'attachment',
      'Content-Security-Policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'",
      'Cache-Control': 'private, no-cache',
      ETag: `"${hash}"`,
    });
    response.send(Buffer.from(content));
  }
}
