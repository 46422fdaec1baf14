name: Publish

on:
  push:
    tags: ["v*"]

jobs:
  publish:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      # JSR takes this token in place of a secret, and records the provenance from it.
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: bash .ci/run
      - run: deno task test:std --no-lock -- --no-lock
      - run: deno task build "$RUNNER_TEMP/package"
      - run: deno publish
        working-directory: ${{ runner.temp }}/package
