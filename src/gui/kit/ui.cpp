#include "gui/kit/ui.hpp"

#include <imgui.h>
#include <imgui_internal.h>

namespace satisfice::gui {
namespace {

constexpr double kTipDelay = 0.45;
constexpr double kScrollbar = 8;

ImVec4 imgui_colour(Colour colour) {
  return {colour.red, colour.green, colour.blue, colour.opacity};
}

/// Names may come from files, and ImGui gives a meaning to "##" in a label, so it gets a hash.
std::string imgui_name(std::string_view name) {
  return "##" + std::to_string(std::hash<std::string_view>{}(name));
}

ImVec2 imgui_size(Rect pixels) {
  return {std::max(1.0F, static_cast<float>(pixels.width)),
          std::max(1.0F, static_cast<float>(pixels.height))};
}

/// Not every package of ImGui has its adapter for strings.
void input_text(const std::string& label, std::string& words) {
  const auto make_room = [](ImGuiInputTextCallbackData* box) {
    std::string& text = *static_cast<std::string*>(box->UserData);
    text.resize(box->BufTextLen);
    box->Buf = text.data();
    return 0;
  };
  ImGui::InputText(label.c_str(), words.data(), words.size() + 1,
                   ImGuiInputTextFlags_AutoSelectAll | ImGuiInputTextFlags_CallbackResize,
                   make_room, &words);
}

}  // namespace

void Ui::set_scale(double scale) {
  scale_ = scale;
  fonts_.build(scale);
}

void Ui::apply_style() const {
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = style.ItemSpacing = {0, 0};
  style.WindowBorderSize = style.ChildBorderSize = 0;
  style.PopupRounding = style.ScrollbarRounding = 8 * scale_;
  style.FrameRounding = 5 * scale_;
  style.ScrollbarSize = std::round(kScrollbar * scale_);
  style.Colors[ImGuiCol_Text] = imgui_colour(theme.text);
  style.Colors[ImGuiCol_TextSelectedBg] = imgui_colour(theme.accent.faded(0.4));
  style.Colors[ImGuiCol_FrameBg] = imgui_colour(theme.raised);
  style.Colors[ImGuiCol_PopupBg] = imgui_colour(theme.panel);
  style.Colors[ImGuiCol_Border] = imgui_colour(theme.line);
  style.Colors[ImGuiCol_ScrollbarBg] = {0, 0, 0, 0};
  style.Colors[ImGuiCol_ScrollbarGrab] = imgui_colour(theme.neutral.faded(0.6));
  style.Colors[ImGuiCol_ScrollbarGrabHovered] = imgui_colour(theme.neutral);
  style.Colors[ImGuiCol_ScrollbarGrabActive] = imgui_colour(theme.muted);
}

void Ui::frame(double now, const FrameInput& input, const std::function<void(Rect)>& draw) {
  ImGuiIO& io = ImGui::GetIO();
  io.DeltaTime = std::max(1e-4, now - now_);
  now_ = now;
  keys_ = input.keys;
  typing_box_.reset();
  controls_.clear();
  window_ = {0, 0, io.DisplaySize.x / scale_, io.DisplaySize.y / scale_};
  apply_style();
  ImGui::NewFrame();
  finger_.follow(input.by_finger, scale_);
  animating_ = finger_.busy();
  const bool ends_typing = typing() && ImGui::IsKeyPressed(ImGuiKey_Enter, false);
  inputs_ += keys_.size() + (ImGui::IsMouseReleased(0) || ends_typing ? 1 : 0);
  if (ImGui::IsMouseClicked(0)) focus_.clear();
  const auto is_tab = [](const std::string& key) { return key == "tab" || key == "shift+tab"; };
  if (typing() && std::ranges::any_of(keys_, is_tab)) ImGui::ClearActiveID();
  focus_.begin_frame(keys_);
  layer("window", ImGuiWindowFlags_NoBringToFrontOnFocus, [&] { draw(window_); });
  if (!ImGui::IsAnyItemHovered()) hovered_ = 0;
  tips_ = true;
  ImGui::Render();
}

void Ui::layer(const char* name, int flags, const std::function<void()>& draw) {
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::Begin(name, nullptr,
               flags | ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollWithMouse);
  draw();
  ImGui::End();
}

Rect Ui::in_pixels(Rect area) const {
  const Point corner = origin_ + area.at(0, 0) * scale_;
  return {corner.x, corner.y, area.width * scale_, area.height * scale_};
}

void Ui::list_control(std::string_view name, Rect area) {
  if (shows(Rect::around(area.centre(), 1, 1))) controls_.emplace_back(name, in_pixels(area));
}

std::optional<Focus::Action> Ui::offer_focus(std::string_view name, Rect area, Role role) {
  const std::optional<Focus::Action> action = focus_.offer(name, in_pixels(area), role);
  if (!action) return action;
  // Its neighbours are brought into sight too, since a list draws only the rows that show.
  if (action->arrived) reveal(area.inset(0, -std::min(area.height, 48.0)));
  if (shows(area)) on_top([&] { outline(area.inset(-1), theme.text, 7, 2); });
  return action;
}

Touch Ui::touch(std::string_view name, Rect area, Role role) {
  if (on_top_) return {};
  list_control(name, area);
  const std::string label = imgui_name(name);
  ImGui::SetCursorScreenPos(to_pixels(area.at(0, 0)));
  Touch touch;
  touch.clicked =
      ImGui::InvisibleButton(label.c_str(), imgui_size(in_pixels(area))) && !finger_.spent();
  touch.hovered = ImGui::IsItemHovered() && !finger_.scrolling();
  touch.held = ImGui::IsItemActive();
  if (role == Role::Pad && touch.held) finger_.claim();
  // A finger that lands on a slider may yet turn out to be scrolling the panel.
  if (role == Role::Slider && finger_.in_use())
    touch.held = touch.clicked || (touch.held && !finger_.undecided());
  if (const auto action = offer_focus(name, area, role)) {
    touch.clicked |= action->pressed;
    touch.nudge = action->nudge;
    touch.arrowed_to = action->arrived && !action->tabbed;
    touch.hovered = true;
    return touch;
  }
  if (!touch.hovered) return touch;

  const unsigned id = ImGui::GetID(label.c_str());
  if (std::exchange(hovered_, id) != id) hovered_since_ = now_;
  if (touch.held) hovered_since_ = HUGE_VAL;  // Who has clicked needs no tooltip.
  touch.resting = finger_.in_use() ? finger_.resting() : now_ - hovered_since_ > kTipDelay;
  return touch;
}

Point Ui::mouse() const { return from_pixels(ImGui::GetIO().MousePos); }

bool Ui::mouse_down() { return ImGui::IsMouseDown(0); }

std::string Ui::clipboard() { return ImGui::GetClipboardText(); }

void Ui::copy(const std::string& text) { ImGui::SetClipboardText(text.c_str()); }

bool Ui::typing() { return ImGui::GetIO().WantTextInput; }

bool Ui::entered() { return ImGui::IsKeyPressed(ImGuiKey_Enter); }

bool Ui::pressed(std::string_view key) { return std::erase(keys_, key) > 0; }

void Ui::tip(const Touch& touch, std::string_view words) {
  if (!touch.hovered || words.empty()) return;
  if (!touch.resting) {
    if (hovered_ != 0 && hovered_since_ <= now_ && now_ - hovered_since_ <= kTipDelay) animate();
    return;
  }
  const TextStyle type = body().sized(12);
  const double width = std::min(280.0, width_of(words, type) + 1);
  hover_card({width + 20, height_of(words, type, width) + 16}, [&](Rect area) {
    area = area.inset(10, 8);
    paragraph(area, words, type);
  });
}

void Ui::card(Rect area) {
  for (int spread = 1; spread <= 4; ++spread) {
    fill(area.inset(-2 * spread).moved({0, 3}), kBlack.faded(0.04), 8 + 2 * spread);
  }
  fill(area, theme.panel, 8);
  outline(area, theme.line, 8);
}

void Ui::hover_card(Point size, const std::function<void(Rect)>& draw, std::optional<Rect> beside) {
  if (!tips_ || (finger_.in_use() && !finger_.resting())) return;
  finger_.spend();
  const Point limit = from_pixels(ImGui::GetIO().DisplaySize) - Point{8, 8};
  Rect area{std::min(mouse().x + 14, limit.x - size.x), mouse().y + 20, size.x, size.y};
  if (area.bottom() > limit.y) area.y = mouse().y - 14 - size.y;
  if (finger_.in_use()) {
    area.x = std::min(mouse().x - size.x / 2, limit.x - size.x);
    area.y = mouse().y > size.y + 48 ? mouse().y - size.y - 40 : mouse().y + 40;
  } else if (beside) {
    area.x = beside->right() + size.x <= limit.x ? beside->right() : beside->x - size.x;
    area.y = std::clamp(mouse().y - size.y / 2, 8.0, std::max(8.0, limit.y - size.y));
  }
  area.x = std::max(8.0, area.x);
  on_top([&] {
    card(area);
    draw(area);
  });
}

void Ui::on_top(const std::function<void()>& draw) {
  const bool before = std::exchange(on_top_, true);
  draw();
  on_top_ = before;
}

void Ui::scroll(std::string_view name, Rect area, const std::function<void(Rect&)>& draw) {
  if (on_top_) return clipped(area, [&] { draw(area); });
  // The bar goes in the margin, so the contents keep their width whether it shows or not.
  constexpr double kMargin = kScrollbar + 3;
  const Rect outer = area.inset(-kMargin, 0);
  ImGui::SetCursorScreenPos(to_pixels(outer.at(0, 0)));
  ImGui::BeginChild(imgui_name(name).c_str(), imgui_size(in_pixels(outer)));
  Rect contents{area.x, from_pixels(ImGui::GetCursorScreenPos()).y, area.width, area.height};
  draw(contents);
  ImGui::SetCursorScreenPos(to_pixels({area.x, contents.y - 2}));
  ImGui::Dummy({0, 0});  // Marks how far there is to scroll.
  ImGui::EndChild();
}

void Ui::pan(std::string_view name, Rect area, Point size, const std::function<void(Rect)>& draw) {
  const Rect sheet{area.x, area.y, size.x, size.y};
  if (on_top_) return clipped(area, [&] { draw(sheet); });
  ImGui::SetCursorScreenPos(to_pixels(area.at(0, 0)));
  ImGui::SetNextWindowContentSize(imgui_size(in_pixels(sheet.inset(1))));
  ImGui::BeginChild(imgui_name(name).c_str(), imgui_size(in_pixels(area)), {},
                    ImGuiWindowFlags_HorizontalScrollbar);
  draw(sheet.moved(from_pixels(ImGui::GetCursorScreenPos()) - area.at(0, 0)));
  if (!finger_.in_use() && ImGui::IsWindowFocused() && ImGui::IsWindowHovered() &&
      ImGui::IsMouseDragging(0)) {
    ImGui::SetScrollX(ImGui::GetScrollX() - ImGui::GetIO().MouseDelta.x);
    ImGui::SetScrollY(ImGui::GetScrollY() - ImGui::GetIO().MouseDelta.y);
  }
  ImGui::EndChild();
}

bool Ui::shows(Rect area) const {
  return on_top_ || ImGui::IsRectVisible(to_pixels(area.at(0, 0)), to_pixels(area.at(1, 1)));
}

void Ui::reveal(Rect area) {
  if (on_top_) return;
  const Rect wanted = in_pixels(area);
  const ImVec2 corner = ImGui::GetWindowPos();
  const auto shift = [&](double from, double size, double start, double room) {
    const double beyond = from + size - (start + room - kScrollbar * scale_);
    return std::min(from - start, std::max(0.0, beyond));
  };
  ImGui::SetScrollX(ImGui::GetScrollX() +
                    shift(wanted.x, wanted.width, corner.x, ImGui::GetWindowWidth()));
  ImGui::SetScrollY(ImGui::GetScrollY() +
                    shift(wanted.y, wanted.height, corner.y, ImGui::GetWindowHeight()));
  animate();
}

void Ui::menu(std::string_view name, Rect anchor, bool opens, Point size,
              const std::function<bool(Rect)>& draw) {
  const std::string label = imgui_name(name);
  if (opens) ImGui::OpenPopup(label.c_str());
  if (!ImGui::IsPopupOpen(label.c_str())) return;
  const Point limit = from_pixels(ImGui::GetIO().DisplaySize) - Point{8, 8};
  size = {std::min(size.x, limit.x - 8), std::min(size.y, limit.y - 8)};
  const Rect area{std::min(anchor.x, limit.x - size.x),
                  std::min(anchor.bottom() + 4, limit.y - size.y), size.x, size.y};
  ImGui::SetNextWindowPos(to_pixels(area.at(0, 0)));
  ImGui::SetNextWindowSize(imgui_size(in_pixels(area)));
  if (!ImGui::BeginPopup(label.c_str(), ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollbar)) {
    return;
  }
  focus_.begin_trap();
  if (draw(area) || pressed("escape")) ImGui::CloseCurrentPopup();
  focus_.end_trap();
  ImGui::EndPopup();
}

bool Ui::dialog(Point size, const std::function<void(Rect)>& draw) {
  bool dismissed = false;
  controls_.clear();
  focus_.begin_trap();
  layer("dialog", 0, [&] {
    const Rect area = Rect::around(window_.centre(), std::min(size.x, window_.width - 12),
                                   std::min(size.y, window_.height - 12));
    fill(window_, kBlack.faded(0.5));
    card(area);
    draw(area);
    dismissed = ImGui::IsWindowHovered() && ImGui::IsMouseClicked(0) && !area.contains(mouse());
  });
  return dismissed || pressed("escape");
}

bool Ui::edit(std::string_view name, Rect area, std::string& words, std::string_view hint) {
  if (on_top_) return false;
  list_control(name, area);
  const std::optional<Focus::Action> action = offer_focus(name, area, Role::Button);
  const ImVec2 size = imgui_size(in_pixels(area));
  ImGui::SetCursorScreenPos(to_pixels(area.at(0, 0)));
  ImGui::SetNextItemWidth(size.x);
  if (to_type_in_ == name || (action && (action->tabbed || action->pressed))) {
    ImGui::SetKeyboardFocusHere();
    to_type_in_.clear();
    typing_begins_ = ImGui::GetFrameCount() + 2;
  }
  if (ImGui::GetFrameCount() <= typing_begins_) animate();
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                      {static_cast<float>(7 * scale_), (size.y - ImGui::GetFontSize()) / 2});
  input_text(imgui_name(name), words);
  ImGui::PopStyleVar();
  left_box_ = ImGui::IsItemDeactivated();
  fonts_.fetch(words);
  if (words.empty()) text(area.inset(9, 0), hint, note());
  if (ImGui::IsItemActive()) {
    outline(area, theme.accent, 5);
    typing_box_ = in_pixels(area);
  }
  return left_box_ && entered();
}

std::optional<std::string> Ui::field(std::string_view name, Rect area, const std::string& words) {
  if (on_top_) return std::nullopt;
  const unsigned id = ImGui::GetID(imgui_name(name).c_str());
  std::string shown = edits_.contains(id) ? edits_[id].second : words;
  edit(name, area, shown);
  if (ImGui::IsItemActive()) {
    edits_.try_emplace(id, words, "").first->second.second = shown;
    return std::nullopt;
  }
  const auto finished = edits_.extract(id);
  return finished && shown != finished.mapped().first ? std::optional(shown) : std::nullopt;
}

}  // namespace satisfice::gui
