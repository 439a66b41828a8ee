# The README's commands for running and for testing, and the slow tests, on each system; then the static checks.
name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: ['22']
        include:
          # The oldest and the newest Node that package.json allows
          - { os: ubuntu-latest, node: '20.19.0' }
          - { os: ubuntu-latest, node: latest }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci && node bin/toy-robot.js fixtures/example-c.txt
      - run: npm ci && npm test
      - run: npm run test:slow

  check:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: '22'
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
