import { serve } from 'colonnade';
import { define } from './flocking.js';
import { sizeInWorker } from './threads.js';

serve(define(sizeInWorker()));
