export const CATALOGUE = [
  { id: 'bread', name: 'Sourdough', cents: 450, picture: '🍞', tags: 'bread bakery loaf' },
  { id: 'cheese', name: 'Aged cheese', cents: 720, picture: '🧀', tags: 'dairy cheddar' },
  { id: 'croissant', name: 'Croissant', cents: 190, picture: '🥐', tags: 'bakery pastry sweet' },
  { id: 'honey', name: 'Wild honey', cents: 680, picture: '🍯', tags: 'jar sweet' },
  { id: 'lemons', name: 'Lemons', cents: 240, picture: '🍋', tags: 'fruit citrus' },
  { id: 'olives', name: 'Green olives', cents: 390, picture: '🫒', tags: 'jar fruit' },
];
