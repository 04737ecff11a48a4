import '$lib/live/no-eval.ts';
