import { serve } from 'colonnade';
import { type Choice, modelOf } from '../models/index.js';

const choice: Choice = JSON.parse(self.name);
serve(modelOf(choice).define(choice.params));
