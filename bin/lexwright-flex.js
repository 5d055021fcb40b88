#!/usr/bin/env node
require('../dist/flex.js');
