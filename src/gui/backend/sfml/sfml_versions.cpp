#include "gui/backend/sfml/sfml_versions.hpp"

#include <SFML/Window/Event.hpp>

#include "gui/backend/sfml/keys.hpp"

namespace satisfice::gui::sfml {
namespace {

using Kind = WindowEvent::Kind;

template <class Pair>
Point point_of(const Pair& pair) {
  return {static_cast<double>(pair.x), static_cast<double>(pair.y)};
}

WindowEvent key_event(const auto& key, bool down) {
  return {Kind::Key, down, {}, {key_name(key.code), key.alt, key.control, key.shift, key.system}};
}

WindowEvent button_event(sf::Mouse::Button button, Point at, bool down) {
  return {button == sf::Mouse::Button::Left ? Kind::LeftButton : Kind::MouseMove, down, at};
}

WindowEvent wheel_event(bool vertical, double turn) {
  return {Kind::Wheel, false, vertical ? Point{0, turn} : Point{turn, 0}};
}

}  // namespace

#if SFML_VERSION_MAJOR >= 3

std::optional<WindowEvent> next_event(sf::Window& window) {
  using Event = sf::Event;
  const std::optional<Event> event = window.pollEvent();
  if (!event) return std::nullopt;
  if (event->is<Event::Closed>()) return WindowEvent{Kind::Close};
  if (event->is<Event::FocusGained>()) return WindowEvent{Kind::Focus, true};
  if (event->is<Event::FocusLost>()) return WindowEvent{Kind::Focus, false};
  if (event->is<Event::MouseLeft>()) return WindowEvent{Kind::MouseLeave};
  if (const auto* mouse = event->getIf<Event::MouseMoved>())
    return WindowEvent{Kind::MouseMove, false, point_of(mouse->position)};
  if (const auto* mouse = event->getIf<Event::MouseButtonPressed>())
    return button_event(mouse->button, point_of(mouse->position), true);
  if (const auto* mouse = event->getIf<Event::MouseButtonReleased>())
    return button_event(mouse->button, point_of(mouse->position), false);
  if (const auto* mouse = event->getIf<Event::MouseWheelScrolled>())
    return wheel_event(mouse->wheel == sf::Mouse::Wheel::Vertical, mouse->delta);
  if (const auto* key = event->getIf<Event::KeyPressed>()) return key_event(*key, true);
  if (const auto* key = event->getIf<Event::KeyReleased>()) return key_event(*key, false);
  if (const auto* text = event->getIf<Event::TextEntered>())
    return WindowEvent{.kind = Kind::Letter, .letter = text->unicode};
  return WindowEvent{};
}

sf::VideoMode video_mode(Point size) { return sf::VideoMode(sf::Vector2u(size.x, size.y)); }

Point desktop_size() { return point_of(sf::VideoMode::getDesktopMode().size); }

void set_icon(sf::Window& window, const sf::Image& icon) {
  window.setIcon(icon.getSize(), icon.getPixelsPtr());
}

sf::Image image_of(sf::Vector2u size, const std::uint8_t* rgba) { return {size, rgba}; }

#else

std::optional<WindowEvent> next_event(sf::Window& window) {
  using Event = sf::Event;
  Event event{};
  if (!window.pollEvent(event)) return std::nullopt;
  switch (event.type) {
    case Event::Closed: return WindowEvent{Kind::Close};
    case Event::GainedFocus: return WindowEvent{Kind::Focus, true};
    case Event::LostFocus: return WindowEvent{Kind::Focus, false};
    case Event::MouseLeft: return WindowEvent{Kind::MouseLeave};
    case Event::MouseMoved: return WindowEvent{Kind::MouseMove, false, point_of(event.mouseMove)};
    case Event::MouseButtonPressed:
    case Event::MouseButtonReleased:
      return button_event(event.mouseButton.button, point_of(event.mouseButton),
                          event.type == Event::MouseButtonPressed);
    case Event::MouseWheelScrolled:
      return wheel_event(event.mouseWheelScroll.wheel == sf::Mouse::VerticalWheel,
                         event.mouseWheelScroll.delta);
    case Event::KeyPressed: return key_event(event.key, true);
    case Event::KeyReleased: return key_event(event.key, false);
    case Event::TextEntered: return WindowEvent{.kind = Kind::Letter, .letter = event.text.unicode};
    default: return WindowEvent{};
  }
}

sf::VideoMode video_mode(Point size) {
  return {static_cast<unsigned>(size.x), static_cast<unsigned>(size.y)};
}

Point desktop_size() {
  const sf::VideoMode desktop = sf::VideoMode::getDesktopMode();
  return point_of(sf::Vector2u(desktop.width, desktop.height));
}

void set_icon(sf::Window& window, const sf::Image& icon) {
  window.setIcon(icon.getSize().x, icon.getSize().y, icon.getPixelsPtr());
}

sf::Image image_of(sf::Vector2u size, const std::uint8_t* rgba) {
  sf::Image image;
  image.create(size.x, size.y, rgba);
  return image;
}

#endif

}  // namespace satisfice::gui::sfml
