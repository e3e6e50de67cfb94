#include "games/poker/rules.hpp"
#include "satisfice/rules.hpp"

namespace satisfice::games {

void add_poker(std::vector<GameType>& types) {
  types.push_back(
      {"kuhn",
       "Kuhn poker",
       "There are three cards: a jack, a queen and a king. Each player puts in a chip, and gets "
       "one card that the other does not see. Check, or bet one more chip. Against a bet, "
       "call or fold. If nobody folds, the higher card takes the pot.",
       {},
       [](const Settings& /*settings*/) { return make_game(Poker{}); }});
  types.push_back(
      {"leduc",
       "Leduc poker",
       "There are two jacks, two queens and two kings. Each player puts in a chip, and gets one "
       "card that the other does not see. After a round of betting a card is turned up, and a "
       "second round follows. Bets are of 2 chips and then of 4, with one raise a round. A pair "
       "with the card on the table wins, and otherwise the higher card.",
       {},
       [](const Settings& /*settings*/) { return make_game(Poker{true}); }});
}

}  // namespace satisfice::games
