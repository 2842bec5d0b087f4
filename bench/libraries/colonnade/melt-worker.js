import { serve } from 'colonnade';
import { define } from './melt.js';
import { sizeInWorker } from './threads.js';

serve(define(sizeInWorker()));
