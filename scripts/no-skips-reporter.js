/** A Vitest reporter that fails the run if a test was skipped or a project has none, and closes with the counts. */
export default class NoSkipsReporter {
  #projects = [];

  onInit(vitest) {
    this.#projects = vitest.projects.map((project) => project.name);
  }

  onTestRunEnd(modules, unhandledErrors) {
    const testsIn = (state) => modules.flatMap((module) => [...module.children.allTests(state)]);
    const [passed, failed] = [testsIn('passed'), testsIn('failed')];
    const skipped = [...testsIn('skipped'), ...testsIn('pending')];
    const skippedSuites = modules
      .flatMap((module) => [...module.children.allSuites()])
      .filter((suite) => suite.children.size === 0);
    const brokenFiles = modules.filter((module) => module.errors().length > 0);
    const idleProjects = this.#projects.filter(
      (name) => !modules.some(({ project }) => project.name === name),
    );

    const omissions = [
      ...[...skipped, ...skippedSuites].map(
        ({ module, fullName }) => `${module.relativeModuleId} > ${fullName}`,
      ),
      ...idleProjects.map((name) => `the project "${name}", which has no tests`),
    ];
    for (const omission of omissions) console.error(`Not run, which counts as a failure: ${omission}`);
    if (omissions.length > 0) process.exitCode = 1;

    const failures = failed.length + brokenFiles.length + unhandledErrors.length;
    console.log(`${passed.length} passed, ${failures} failed, ${omissions.length} skipped`);
  }
}
