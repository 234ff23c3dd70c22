import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { folderWith } from '../support/cli.js'
import { CONVERTER } from '../support/converter.js'
import { startEditor } from '../support/editor.js'

export const CONFIG = 'manwright.config.json'
export const CONVERTERS = [{ files: ['*.src'], command: [process.execPath, CONVERTER] }]

export const page = (body, name = 'tea', section = 1, description = 'brew a pot') =>
  `.TH ${name.toUpperCase()} ${section} 2026-01-05\n.SH NAME\n${name} \\- ${description}\n.SH DESCRIPTION\n${body}\n`

export const mdocPage = (body) =>
  `.Dd January 5, 2026\n.Dt TEA 1\n.Os\n.Sh NAME\n.Nm tea\n.Nd brew a pot\n.Sh DESCRIPTION\n${body}\n`

export const markdownPage = (body) => `% TEA(1)\n\n# NAME\n\ntea - brew a pot\n\n# DESCRIPTION\n\n${body}\n`

export async function editorIn(folder, options) {
  const editor = await startEditor(folder, options)
  onTestFinished(() => editor.quit())
  return editor
}

/** An editor on a new folder with these files. */
export const editorWith = (files, options) => editorIn(folderWith(files), options)

export const write = ({ folder }, name, content) =>
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
