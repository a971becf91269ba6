#!/usr/bin/env node
import { serve } from './serve';

await serve({ open: false });
