import { workerData } from 'node:worker_threads';
import { serve } from 'colonnade';
import { type Choice, modelOf } from '../models/index.js';

const choice: Choice = workerData;
serve(modelOf(choice).define(choice.params));
