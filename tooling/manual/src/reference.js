import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Application, TSConfigReader } from 'typedoc'
import { generated, pages, root } from './folders.js'

/** @typedef {{ types?: string, default?: Target }} Target */

/** Each entry point that users may import, with its built declarations. */
function readEntries() {
  return readdirSync(join(root, 'packages')).flatMap((name) => {
    const folder = join(root, 'packages', name)
    /** @type {Record<string, Target>} */
    const targets = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).exports
    return Object.entries(targets)
      .filter(([subpath]) => subpath !== './package.json' && subpath !== './internal')
      .map(([subpath, target]) => ({
        name: name + subpath.slice(1),
        file: join(folder, target.types ?? target.default?.types ?? ''),
      }))
  })
}

/** Writes a page for each entry point from its doc comments, and gives their names. */
export async function writeReference() {
  const entries = readEntries()
  const entryPoints = entries.map(({ file }) => file)
  const tsconfig = join(generated, 'tsconfig.json')
  const compilerOptions = { strict: true, skipLibCheck: true, target: 'es2023', module: 'nodenext' }
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: entryPoints }))

  /** @type {import('typedoc').TypeDocOptions & import('typedoc-plugin-markdown').PluginOptions} */
  const options = {
    name: 'API reference',
    entryPoints,
    tsconfig,
    plugin: ['typedoc-plugin-markdown'],
    out: join(pages, 'api'),
    readme: 'none',
    router: 'module',
    entryFileName: 'index',
    disableSources: true,
    excludeExternals: true,
    hideBreadcrumbs: true,
    hidePageHeader: true,
    sanitizeComments: true,
    useCodeBlocks: true,
    // VitePress would number headings of one name otherwise than TypeDoc's links do.
    useHTMLAnchors: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeAliasPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    propertyMembersFormat: 'table',
    groupOrder: ['Functions', 'Classes', 'Variables', '*'],
    // `npm test` has checked the types, and that what a function names is exported.
    skipErrorChecking: true,
    validation: { notExported: false, invalidLink: true },
    logLevel: 'Warn',
  }
  const application = await Application.bootstrapWithPlugins(options, [new TSConfigReader()])
  const project = await application.convert()
  if (!project) throw new Error('The declarations could not be read; run the build first')
  for (const module of project.children ?? []) {
    const file = project.getSymbolIdFromReflection(module)?.fileName
    module.name = entries.find((entry) => entry.file === file)?.name ?? module.name
  }
  application.validate(project)
  await application.generateOutputs(project)
  if (application.logger.hasErrors() || application.logger.hasWarnings()) {
    throw new Error('The doc comments have faults; see above')
  }
  return entries.map(({ name }) => name)
}
