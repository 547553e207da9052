// Runs the recipes for the readers of JSON Schema against the real ones.
import { recipesIn, runRecipes } from '../fixtures/recipes.mjs';

runRecipes(import.meta.dirname, recipesIn('docs/readers.md'));
